import { testRule } from './fixtures/test-rule.ts'

testRule('accumulating-spread', {
  flags: [
    'return Arr.foldl(xs, [] as string[], (a, x) => [...a, x])',
    'return xs.reduce<string[]>((a, x) => { if (!x) return a; return a.concat(x) }, [])',
    'return xs.reduce((a, x) => ({ ...a, [x]: 1 }), {})',
    'let a: string[] = []; for (const x of xs) a = [...a, x]; return a',
  ],
  spares: [
    "return xs.reduce((a, x) => ({ ...a, last: x }), { last: '', n: 0 })",
    'return xs.reduce((a, x) => ({ ...a, [x]: 1 }), { A: 0, C: 0 })',
    "return xs.reduce((a, x) => a.concat(x), '')",
    'return xs.reduce<string[]>((a, x) => [...a.slice(-2), x], [])',
    'let a: string[] = []; const all = []; for (const x of xs) { a = [...a, x]; all.push(a) } return all',
    'let a: string[] = []; for (const x of xs) { a = [...a, x]; if (a.length > 2) a = [] } return a',
  ],
})
