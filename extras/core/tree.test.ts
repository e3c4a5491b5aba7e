import fc from 'fast-check'
import { expect, test } from 'vitest'
import { check } from '../fixtures/model.ts'
import { Dict } from '../index.ts'
import { dictKind } from './sorted-storage.ts'
import { LEAST, MOST, type Node, type Tree } from './tree.ts'

const rootOf = (dict: unknown) => (dictKind.open(dict) as Tree).root
const range = (length: number, keyOf = (n: number) => n) =>
  Array.from({ length }, (_, n) => keyOf(n))
const leavesOf = (node: Node): Node[] =>
  node.isLeaf ? [node] : (node.slots as Node[]).flatMap(leavesOf)

/** The height of a node, after checking that it is balanced. */
function heightOf(node: Node, least: number): number {
  const { keys, slots, isLeaf } = node
  if (keys.length < least || keys.length > MOST || slots.length !== keys.length) {
    throw new Error(`A node has ${keys.length} keys and ${slots.length} slots.`)
  }
  if (isLeaf) return 1
  const children = slots as Node[]
  expect(keys).toEqual(children.map((child) => child.keys.at(-1)))
  const heights = new Set(children.map((child) => heightOf(child, LEAST)))
  expect(heights.size).toBe(1)
  return [...heights][0] + 1
}

test('the tree stays balanced and agrees with a Map, and old versions stay as they were', () => {
  // Runs of keys, upward, downward or scattered, reach a depth that single keys seldom would.
  const run = fc.tuple(fc.nat(3), fc.nat(2999), fc.nat(3000), fc.constantFrom(1, 2999, 1237))
  check(
    fc.tuple(fc.array(run, { minLength: 6, maxLength: 8 })),
    (runs) => {
      const versions = [{ dict: Dict.empty<number, number>(), map: new Map<number, number>() }]
      for (const [choice, start, length, stride] of runs) {
        const keys = range(length, (n) => (start + n * stride) % 3000)
        const { dict, map: old } = versions.at(-1)!
        const map = new Map(old)
        keys.forEach((key) => (choice < 2 ? map.set(key, start) : map.delete(key)))
        const next = [
          () => keys.reduce((d, key) => Dict.insert(d, key, start), dict),
          () => Dict.union(Dict.fromList(keys.map((key) => [key, start])), dict),
          () => keys.reduce((d, key) => Dict.remove(d, key), dict),
          () => Dict.removeMany(dict, keys),
        ][choice]()
        versions.push({ dict: next, map })
      }
      for (const { dict, map } of versions) {
        heightOf(rootOf(dict), rootOf(dict).isLeaf ? 0 : 2)
        expect([...dict].join(' ')).toBe([...map].sort(([a], [b]) => a - b).join(' '))
        expect(Dict.size(dict)).toBe(map.size)
        expect(range(3000).filter((key) => Dict.get(dict, key) !== map.get(key))).toEqual([])
      }
    },
    25,
  )
})

test('a tree built from shuffled keys is balanced', () => {
  const dict = Dict.frequencies(range(60_000, (n) => (n * 7919) % 40_009))
  expect(heightOf(rootOf(dict), 2)).toBe(4)
  expect(Dict.keys(dict).join()).toBe(range(40_009).join())
})

test('a union with a small Dict shares all but a few leaves of the large one', () => {
  const large = Dict.frequencies(range(10_000))
  const small = Dict.frequencies([-1, 5000, 7000.5])
  const known = new Set(leavesOf(rootOf(large)))
  for (const union of [Dict.union(large, small), Dict.union(small, large)]) {
    expect(leavesOf(rootOf(union)).filter((leaf) => !known.has(leaf)).length).toBeLessThan(7)
  }
})
