import { testRule } from './fixtures/test-rule.ts'

testRule('manual-separator', {
  flags: [
    "let t = ''; for (const x of xs) { if (t !== '') t += ', '; t += x } return t",
    "return Arr.foldl(xs, '', (t, x) => (t === '' ? x : `${t}, ${x}`))",
    "let t = ''; xs.forEach((x, i) => { t += x + (i < xs.length - 1 ? ', ' : '') }); return t",
    "let t = ''; for (const x of xs) t += `${x}, `; return t.slice(0, -2)",
    "return xs.reduce((t, x) => t + ', ' + x, '').slice(2)",
  ],
  spares: [
    "let t = ''; for (const x of xs) t += x + ';'; return t",
    "let t = ''; for (const x of xs) { if (x === '') t += ' '; t += x } return t",
    "let t = ''; for (const x of xs) t += t === '' ? x.toUpperCase() : x; return t",
    "let t = ''; const out = []; for (const x of xs) { if (t !== '') t += ' '; t += x; if (t.length > 9) { out.push(t); t = '' } } return out",
    "let t = ''; for (const x of xs) t += `${x}, `; return t.slice(0, 80)",
  ],
})
