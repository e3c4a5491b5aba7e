import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr, AssocDict, AssocSet } from 'katafold/extras'
import * as reference from './example.ts'
import type { Cell, World } from './example.ts'

const row = fc.array(fc.constantFrom('#', '.'), { maxLength: 4 }).map((marks) => marks.join(''))
const worldOf = (place: fc.Arbitrary<number>, maxLength: number): fc.Arbitrary<World> =>
  fc
    .array(fc.tuple(place, place), { maxLength })
    .map((cells) => AssocSet.fromList(cells.map(([x, y]) => ({ x, y }))))

const inOrder = (world: World): World =>
  AssocSet.fromList(Arr.sortBy(AssocSet.toList(world), ({ x, y }) => [y, x]))
const turned = (world: World): World => AssocSet.map(world, ({ x, y }) => ({ x: y, y: x }))
const block = ({ x, y }: Cell): Cell[] =>
  [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => ({ x: x + dx, y: y + dy })))
const around = (cell: Cell): Cell[] => block(cell).toSpliced(4, 1)
const standard = (count: number, alive: boolean): boolean => count === 3 || (count === 2 && alive)

function stepWith(world: World, neighbours: (cell: Cell) => Cell[], lives: typeof standard): World {
  const counts = AssocDict.frequencies([...world].flatMap(neighbours))
  return AssocSet.fromList(
    AssocDict.keys(AssocDict.filter(counts, (n, cell) => lives(n, AssocSet.member(world, cell)))),
  )
}

export const parse: Probe<[string[]], World> = {
  input: fc.tuple(fc.array(row, { maxLength: 4 })),
  observe: inOrder,
  mistakes: {
    'reads-x-as-y': (rows) => turned(reference.parse(rows)),
    'first-row-sets-width': (rows) =>
      reference.parse(rows.map((row) => row.slice(0, rows[0].length))),
  },
}

export const render: Probe<[World]> = {
  input: fc.tuple(worldOf(fc.constantFrom(0, 1, 2, -1, -2), 4)),
  mistakes: {
    'draws-x-as-y': (world) => reference.render(turned(world)),
    'misses-last-row-and-column': (world) =>
      reference
        .render(world)
        .slice(0, -1)
        .map((row) => row.slice(0, -1)),
    'draws-nothing-alive': (world) =>
      reference.render(world).map((row) => row.replaceAll('#', '.')),
    'skips-empty-rows': (world) => reference.render(world).filter((row) => row.includes('#')),
  },
}

export const step: Probe<[World], World> = {
  input: fc.tuple(worldOf(fc.constantFrom(0, 1, -1), 9)),
  observe: inOrder,
  mistakes: {
    'counts-itself': (world) => stepWith(world, block, standard),
    'no-diagonals': (world) =>
      stepWith(
        world,
        (cell) => around(cell).filter(({ x, y }) => x === cell.x || y === cell.y),
        standard,
      ),
    'only-diagonals': (world) =>
      stepWith(
        world,
        (cell) => around(cell).filter(({ x, y }) => x !== cell.x && y !== cell.y),
        standard,
      ),
    'nothing-is-born': (world) => AssocSet.intersect(reference.step(world), world),
    'born-with-two': (world) => stepWith(world, around, (count) => count === 2 || count === 3),
    'dies-with-two': (world) => stepWith(world, around, (count) => count === 3),
    'everything-dies': () => AssocSet.empty(),
    'grid-has-edges': (world) =>
      AssocSet.filter(reference.step(world), ({ x, y }) => x >= 0 && y >= 0),
  },
}
