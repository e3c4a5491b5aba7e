import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check } from '../fixtures/model.ts'
import { AssocDict } from '../index.ts'
import { hashOf } from './content-key.ts'
import { drop, type Entry, find, forEach, put, type Trie } from './trie.ts'

test('keys whose hashes collide, in part or in full, stay apart', () => {
  const hashFor = (key: number) => [0, 1 << 28, -1][key % 3]
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(11)), { maxLength: 60, size: 'max' })
  check(fc.tuple(steps), (steps) => {
    const versions: [Trie, Map<number, number>][] = [[undefined, new Map()]]
    for (const [value, [adds, key]] of steps.entries()) {
      const [trie, held] = versions.at(-1)!
      const [hash, map] = [hashFor(key), new Map(held)]
      const old = find(trie, hash, key)
      expect(old?.value).toBe(map.get(key))
      if (adds)
        versions.push([put(trie, { hash, key, value, arrival: 0 }, false), map.set(key, value)])
      else if (old && map.delete(key)) versions.push([drop(trie, old), map])
    }
    for (const [trie, map] of versions) {
      const entries: Entry[] = []
      forEach(trie, (entry) => entries.push(entry))
      expect(entries.map(({ key, value }) => [key, value]).sort()).toEqual([...map].sort())
    }
  })
})

test.each<[string, (a: number, b: number) => unknown]>([
  ['points', (x, y) => ({ x, y })],
  ['tuples', (a, b) => [a, b]],
  ['fractions', (a, b) => [a / 7, b / 7]],
  ['nested records', (a, b) => ({ from: { id: a }, to: { id: b } })],
  ['field names', (a, b) => ({ [`a${a}`]: true, [`b${b}`]: true })],
  ['Dates', (a, b) => new Date(1.7e12 + (a * 200 + b) * 86_400_000)],
])('the hashes of 40,000 %s hardly collide', (_name, keyOf) => {
  const hashes = Array.from({ length: 40_000 }, (_, n) => hashOf(keyOf(n % 200, (n / 200) | 0)))
  expect(new Set(hashes).size).toBeGreaterThan(39_990)
})

test('the order of arrival outlasts many removals', () => {
  const keys = Array.from({ length: 1000 }, (_, n) => n)
  const dict = keys.reduce(
    (d, n) => (n % 100 ? AssocDict.remove(d, n) : d),
    AssocDict.frequencies(keys),
  )
  expect(AssocDict.keys(AssocDict.insert(dict, 1, 1))).toEqual([
    ...keys.filter((n) => n % 100 === 0),
    1,
  ])
})
