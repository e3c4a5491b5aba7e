import { expect, test } from 'vitest'
import { Arr, AssocDict, AssocSet, Dict, Maybe, SortedSet } from '../../../extras/index.ts'
import { arityOf, callsNamed } from './calls.ts'
import { inFunction, read } from './fixtures/read.ts'

function realArity(run) {
  try {
    run()
    return 0
  } catch (error) {
    return Number(/expected (\d) argument/.exec(error.message)[1])
  }
}

test('knows how many arguments each library function takes', () => {
  for (const [group, functions] of Object.entries({
    Arr,
    AssocDict,
    AssocSet,
    Dict,
    Maybe,
    SortedSet,
  }))
    for (const [verb, run] of Object.entries(functions))
      expect(arityOf(group, verb), `${group}.${verb}`).toBe(realArity(run))
})

test.each([
  'Dict.get(d, k)',
  'Dict.get(k)(d)',
  'pipe(d, Dict.get(k))',
  'const { get } = Dict; get(d, k)',
])('%s has the data first', async (body) => {
  const [{ data, args }] = callsNamed((await read(inFunction(body))).code, 'Dict.get')
  expect([data, ...args].map((node) => node.getText())).toEqual(['d', 'k'])
})
