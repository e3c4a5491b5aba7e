// Dict and AssocDict beside other maps. Insert and remove keep the old version, so sorted-btree
// uses `with` and `without`; the native Map changes in place, and stands here only as a floor.
import { hash, Map as ImmutableMap, type ValueObject } from 'immutable'
import btree from 'sorted-btree'
import btreeUnion from 'sorted-btree/extended/union.js'
import { AssocDict, Dict } from '../../extras/index.ts'
import { fastest, printHead, printRow, type Run, shuffled, sortedKeys, verdict } from './measure.ts'

// Node gives a CommonJS module's whole `exports` as its default.
const BTree = (btree as unknown as { default: typeof btree }).default
const union = (btreeUnion as unknown as { default: typeof btreeUnion }).default

type Contest = [task: string, limit: number, runs: Run[]]
type Mutable<Value> = { get(key: string): Value | undefined; set(key: string, v: Value): unknown }

function counted<Into extends Mutable<number>>(into: Into, words: readonly string[]): Into {
  for (const word of words) into.set(word, (into.get(word) ?? 0) + 1)
  return into
}

function grouped<Into extends Mutable<string[]>>(into: Into, words: readonly string[]): Into {
  for (const word of words) {
    const group = into.get(word)
    if (group) group.push(word)
    else into.set(word, [word])
  }
  return into
}

function dictContests(keys: readonly string[], order: string): Contest[] {
  const pairs = keys.map((key, index): [string, number] => [key, index])
  const insert = {
    dict: () => keys.reduce((d, k, n) => Dict.insert(d, k, n), Dict.empty<string, number>()),
    tree: () => keys.reduce((t, k, n) => t.with(k, n), new BTree<string, number>()),
    immutable: () => keys.reduce((m, k, n) => m.set(k, n), ImmutableMap<string, number>()),
    native: () => keys.reduce((m, k, n) => m.set(k, n), new Map<string, number>()),
  }
  const [dict, tree] = [insert.dict(), insert.tree()]
  const [immutable, native] = [insert.immutable(), insert.native()]
  // A quarter of the keys, four times each; and two sides that share a third of the keys.
  const words = keys.flatMap((key, n) => (n % 4 ? [] : [key, key, key, key]))
  const stream = order === 'sorted' ? words : shuffled(words)
  const sides = [0, 1].map((skipped) => pairs.filter((_, index) => index % 3 !== skipped))
  const dicts = sides.map((side) => Dict.fromList(side))
  const trees = sides.map((side) => new BTree(side))
  const immutables = sides.map((side) => ImmutableMap(side))
  const natives = sides.map((side) => new Map(side))

  // Each loop is written out, because a shared one would be slowed by seeing four kinds of map.
  // prettier-ignore
  return [
    ['insert', 1.2, Object.values(insert)],
    ['get', 1.2, [
      () => keys.reduce((sum, key) => sum + Dict.get(dict, key)!, 0),
      () => keys.reduce((sum, key) => sum + tree.get(key)!, 0),
      () => keys.reduce((sum, key) => sum + immutable.get(key)!, 0),
      () => keys.reduce((sum, key) => sum + native.get(key)!, 0),
    ]],
    ['remove', 1.2, [
      () => keys.reduce((d, key) => Dict.remove(d, key), dict),
      () => keys.reduce((t, key) => t.without(key), tree),
      () => keys.reduce((m, key) => m.remove(key), immutable),
      () => keys.reduce((m, key) => (m.delete(key), m), new Map(native)),
    ]],
    ['iteration', 1.2, [
      () => { let sum = 0; for (const entry of dict) sum += entry[1]; return sum },
      () => { let sum = 0; for (const entry of tree.entries()) sum += entry[1]; return sum },
      () => { let sum = 0; for (const entry of immutable) sum += entry[1]; return sum },
      () => { let sum = 0; for (const entry of native) sum += entry[1]; return sum },
    ]],
    ['fromList', 1, [
      () => Dict.fromList(pairs),
      () => new BTree(pairs),
      () => ImmutableMap(pairs),
      () => new Map(pairs),
    ]],
    ['frequencies', 1, [
      () => Dict.frequencies(stream),
      () => counted(new BTree<string, number>(), stream),
      () => counted(ImmutableMap<string, number>().asMutable(), stream),
      () => counted(new Map<string, number>(), stream),
    ]],
    ['groupBy', 1, [
      () => Dict.groupBy(stream, (word) => word),
      () => grouped(new BTree<string, string[]>(), stream),
      () => grouped(ImmutableMap<string, string[]>().asMutable(), stream),
      () => grouped(new Map<string, string[]>(), stream),
    ]],
    ['union', 1, [
      () => Dict.union(dicts[0], dicts[1]),
      () => union<(typeof trees)[0], string, number>(trees[0], trees[1], (_key, left) => left),
      () => immutables[1].merge(immutables[0]),
      () => new Map([...natives[1], ...natives[0]]),
    ]],
  ]
}

/** The quickest kind of value key that Immutable takes: its own Record is slower. */
class Player implements ValueObject {
  constructor(
    readonly name: string,
    readonly team: number,
  ) {}
  equals(other: unknown): boolean {
    return other instanceof Player && other.name === this.name && other.team === this.team
  }
  hashCode(): number {
    return (hash(this.name) * 31 + this.team) | 0
  }
}

function assocContests(names: readonly string[]): Contest[] {
  const records = names.map((name, index) => ({ name, team: index % 20 }))
  const players = records.map(({ name, team }) => new Player(name, team))
  const empty = AssocDict.empty<{ name: string; team: number }, number>()
  const insert = {
    dict: () => records.reduce((d, key, n) => AssocDict.insert(d, key, n), empty),
    map: () => players.reduce((m, key, n) => m.set(key, n), ImmutableMap<Player, number>()),
  }
  // Look-ups use equal keys and not the very same objects, as they would in a program.
  const dict = records.reduce((d, key, n) => AssocDict.insert(d, { ...key }, n), empty)
  const map = players.reduce(
    (m, key, n) => m.set(new Player(key.name, key.team), n),
    ImmutableMap<Player, number>(),
  )
  // An AssocDict remembers its order once iterated, so each run iterates a version of its own.
  // prettier-ignore
  return [
    ['insert', 2, Object.values(insert)],
    ['get', 2, [
      () => records.reduce((sum, key) => sum + AssocDict.get(dict, key)!, 0),
      () => players.reduce((sum, key) => sum + map.get(key)!, 0),
    ]],
    ['remove', 2, [
      () => records.reduce((d, key) => AssocDict.remove(d, key), dict),
      () => players.reduce((m, key) => m.remove(key), map),
    ]],
    ['iteration', 2, [
      () => { let sum = 0; for (const e of AssocDict.insert(dict, records[0], 1)) sum += e[1]; return sum },
      () => { let sum = 0; for (const e of map.set(players[0], 1)) sum += e[1]; return sum },
    ]],
    ['frequencies', 2, [
      () => AssocDict.frequencies(records),
      () => ImmutableMap<Player, number>().withMutations((m) => players.forEach((key) => m.set(key, m.get(key, 0) + 1))),
    ]],
  ]
}

function compete(title: string, names: string[], contests: typeof dictContests): void {
  printHead(title, ['task', 'keys', ...names, `ratio to ${names[1]}`, 'target'])
  for (const size of [1000, 100_000]) {
    const sorted = sortedKeys(size)
    for (const [order, keys] of Object.entries({ random: shuffled(sorted), sorted })) {
      for (const [task, limit, runs] of contests(keys, order)) {
        // The two that decide the verdict get most of the time.
        const times = fastest(runs.slice(0, 2), 5, 300)
        const ratio = times[0] / times[1]
        times.push(...fastest(runs.slice(2), 1, 50))
        printRow([task, `${size} ${order}`, ...times, ratio, verdict(ratio, limit)])
      }
    }
  }
}

export function comparePeers(): void {
  compete('String keys, in ms', ['Dict', 'sorted-btree', 'Immutable', 'Map'], dictContests)
  compete('Record keys, in ms', ['AssocDict', 'Immutable'], assocContests)
}
