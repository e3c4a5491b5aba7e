import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Arr } from 'katafold/extras'
import type { Compare } from '../exemplar.ts'
import type { List } from './inputs.ts'

const sortable = fc.constantFrom(1, 2, 11, 3, 12, 21, 0, 10, 9)
const order = fc.constantFrom<Compare<number>>(
  (a, b) => a - b,
  (a, b) => (a % 10) - (b % 10),
  (a, b) => b - a,
)

const gapFor = (items: List, item: number, compare: Compare<number>): number =>
  items.filter((other) => compare(other, item) <= 0).length

function beforeFirst(items: List, item: number, test: (other: number) => boolean): List {
  const index = items.findIndex(test)
  return items.toSpliced(index === -1 ? items.length : index, 0, item)
}

export const insertSorted: Probe<[List, number, Compare<number>]> = {
  input: fc
    .tuple(fc.array(sortable, { maxLength: 6 }), sortable, order)
    .map(([items, item, compare]): [List, number, Compare<number>] => [
      items.toSorted(compare),
      item,
      compare,
    ]),
  mistakes: {
    'goes-before-ties': (items, item, compare) =>
      beforeFirst(items, item, (other) => compare(other, item) >= 0),
    'not-found-is-minus-one': (items, item, compare) =>
      items.toSpliced(
        items.findIndex((other) => compare(other, item) > 0),
        0,
        item,
      ),
    'loses-last-item': (items, item, compare) =>
      items.some((other) => compare(other, item) > 0)
        ? Arr.insertSorted(items, item, compare)
        : items,
    'last-item-goes-first': (items, item, compare) =>
      items.toSpliced(
        Math.max(
          items.findIndex((other) => compare(other, item) > 0),
          0,
        ),
        0,
        item,
      ),
    'comparison-reversed': (items, item, compare) =>
      beforeFirst(items, item, (other) => compare(other, item) < 0),
    'search-reversed': (items, item, compare) =>
      Arr.insertSorted(items, item, (a, b) => compare(b, a)),
    'ignores-compare': (items, item) => beforeFirst(items, item, (other) => other > item),
    'sorts-as-text': (items, item) => [...items, item].toSorted(),
    'expects-exactly-one': (items, item, compare) =>
      beforeFirst(items, item, (other) => compare(other, item) === 1),
    'drops-ties': (items, item, compare) => [
      ...items.filter((other) => compare(other, item) < 0),
      item,
      ...items.filter((other) => compare(other, item) > 0),
    ],
    'always-goes-last': (items, item) => [...items, item],
    'always-goes-first': (items, item) => [item, ...items],
    'replaces-next-item': (items, item, compare) =>
      items.toSpliced(gapFor(items, item, compare), 1, item),
    'one-place-late': (items, item, compare) =>
      items.toSpliced(gapFor(items, item, compare) + 1, 0, item),
    'one-place-early': (items, item, compare) =>
      items.toSpliced(Math.max(gapFor(items, item, compare) - 1, 0), 0, item),
    'first-item-goes-last': (items, item, compare) =>
      items.toSpliced(gapFor(items, item, compare) || items.length, 0, item),
    'any-difference-is-later': (items, item, compare) =>
      beforeFirst(items, item, (other) => compare(other, item) !== 0),
    'skips-tied-item': (items, item, compare) =>
      items.some((other) => compare(other, item) === 0)
        ? items
        : Arr.insertSorted(items, item, compare),
    'stops-at-first-tie': (items, item, compare) => {
      let [low, high] = [0, items.length]
      while (low < high) {
        const middle = Math.floor((low + high) / 2)
        const order = compare(item, items[middle])
        if (order === 0) return items.toSpliced(middle + 1, 0, item)
        if (order < 0) high = middle
        else low = middle + 1
      }
      return items.toSpliced(low, 0, item)
    },
    'sorts-by-size': (items, item) => [...items, item].toSorted((a, b) => a - b),
  },
}
