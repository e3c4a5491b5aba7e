import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import '../../track/doctest/built-ins.ts'
import { polyfillsFor } from './polyfills.ts'

test.each([
  'Map.groupBy([1, 2], (n) => n).size',
  'new Set([1]).union(new Set([2])).size',
  '[1, 2].values().toArray().length',
])('a bare context can run %s, though this process has a polyfill of its own', (code) => {
  expect(runInNewContext([...polyfillsFor(code), code].join(';\n'))).toBe(2)
})
