import { testRule } from './fixtures/test-rule.ts'

testRule('pass-through-lambda', {
  flags: [
    'const twice = (n: number) => n * 2; return ns.map((n) => twice(n))',
    'function add(a: number, b: number) { return a + b } return Arr.foldl(ns, 0, function (a, b) { return add(a, b) })',
    'return xs.map((x) => Number(x))',
  ],
  spares: [
    'return xs.map((x) => parseInt(x))',
    'return xs.map((x) => Dict.get(x))',
    'const pad = (n: number, by = 2) => n + by; return ns.map((n) => pad(n))',
    'const sum = (...all: number[]) => all.length; return ns.map((n) => sum(n))',
    'const less = (a: number, b: number) => a - b; return Arr.foldl(ns, 0, (a, b) => less(b, a))',
    'const seen = new Set(xs); return xs.filter((x) => seen.has(x))',
    'return (test: (x: string) => boolean) => xs.filter((x) => test(x))',
  ],
})
