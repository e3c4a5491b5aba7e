import type { Node } from 'typescript/ast'
import { callBehind, callsNamed } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { knownName } from '../code/meaning.ts'
import { binary, soleResult } from '../code/tree.ts'
import { isSort } from '../code/types.ts'
import { functionOf, parameterOf, refersTo } from '../code/values.ts'
import { findEach, type Rule } from './rule.ts'

function dropsUndefined(code: Code, callback: Node | undefined): boolean {
  const keep = functionOf(code, callback)
  const test = keep && binary(soleResult(keep), '!==')
  if (!keep || !test) return false
  return (
    refersTo(code, test.left, parameterOf(code, keep, 0)) &&
    knownName(code, test.right) === 'undefined'
  )
}

export const mapThenFilter: Rule = {
  id: 'map-then-filter',
  type: 'informative',
  find: (code) =>
    findEach(callsNamed(code, '.filter', 'Arr.filter'), async (filter) => {
      const map = callBehind(code, filter.data)
      if (!map?.data || !dropsUndefined(code, filter.args[0])) return undefined
      // `Arr.filterMap` gives its callback no index.
      const fits = map.name === '.map' && functionOf(code, map.args[0])?.parameters.length === 1
      if (map.name !== 'Arr.map' && !(fits && (await isSort(code, map.data, 'array'))))
        return undefined
      return { node: filter.head, values: { better: 'Arr.filterMap' }, needsLibrary: true }
    }),
}
