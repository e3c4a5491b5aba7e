import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import type { Code } from '../../code/code.ts'
import {
  accumulatorsOf,
  emptyKind,
  loopsOf,
  type Accumulator,
  type Loop,
} from '../../code/loops.ts'
import { refersTo, sameCode } from '../../code/values.ts'
import { apply, execute, give, type Run } from './evaluate.ts'
import { GaveUp, isStore, item, type Value } from './machine.ts'

/** A loop or fold that fills an empty collection, one entry a step. */
export interface Tally {
  readonly loop: Loop
  /** `Dict`, `AssocDict`, `Map` or `Object`. */
  readonly kind: string
  readonly key: Node
  readonly keyIsItem: boolean
}

export type Step = readonly [before: Value, after: Value]

function runStep(
  code: Code,
  loop: Loop,
  { binding }: Accumulator,
  [before, after]: Step,
): Run | undefined {
  const isItem = (node: Node): boolean =>
    ts.isElementAccessExpression(node) &&
    refersTo(code, node.argumentExpression, loop.index) &&
    sameCode(code, node.expression, loop.source)
  const store = { entry: structuredClone(before) }
  const run: Run = { code, variables: new Map([[binding, store]]), isItem, fuel: 300 }
  try {
    give(run, loop.item, item)
    // No use of an index, or of a Dict's key, is understood.
    const returned = loop.step
      ? apply(run, loop.step, loop.accumulator ? [store, item, []] : [item, []])
      : execute(run, loop.body)
    if (!loop.step && returned) return undefined
    const result = loop.accumulator ? (returned as Value) : run.variables.get(binding)
    return isStore(result) && JSON.stringify(result.entry) === JSON.stringify(after)
      ? run
      : undefined
  } catch (error) {
    if (error instanceof GaveUp) return undefined
    throw error
  }
}

/** The loops that turn an entry's value from `before` into `after`, in each of the given steps. */
export function findTallies(code: Code, steps: readonly Step[]): Tally[] {
  return loopsOf(code).flatMap((loop) =>
    accumulatorsOf(code, loop).flatMap((accumulator) => {
      const kind = emptyKind(code, accumulator.initial)
      if (!kind || !loop.source) return []
      const runs = steps.map((step) => runStep(code, loop, accumulator, step))
      const key = runs.every((run) => run !== undefined) && runs[0]?.key
      return key ? [{ loop, kind, key: key.node, keyIsItem: key.value === item }] : []
    }),
  )
}
