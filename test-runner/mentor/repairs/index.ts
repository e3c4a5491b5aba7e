// Guesses at why a task fails. The caller proves one by applying its edits and running the task.
import { placeOf, type Code } from '../code/code.ts'
import { fileOf } from '../code/modules.ts'
import { phrasebook } from '../code/phrases.ts'
import { functionNamed } from '../code/queries.ts'
import { reachOf } from '../code/reach.ts'
import { descendants } from '../code/tree.ts'
import { boundary } from './boundary.ts'
import { callbackOrder } from './callback-order.ts'
import { combineOrder } from './combine-order.ts'
import { droppedResult } from './dropped-result.ts'
import { fallbackPrecedence } from './fallback-precedence.ts'
import { foldDirection } from './fold-direction.ts'
import { forIn } from './for-in.ts'
import { loopStartsAtOne } from './loop-starts-at-one.ts'
import { missingReturn } from './missing-return.ts'
import { operandOrder } from './operand-order.ts'
import { postfixValue } from './postfix-value.ts'
import { replacesOnce } from './replaces-once.ts'
import { returnInForEach } from './return-in-for-each.ts'
import { returnInLoop } from './return-in-loop.ts'
import { sharedFill } from './shared-fill.ts'
import { sortAsText } from './sort-as-text.ts'
import { sortDirection } from './sort-direction.ts'
import { zeroAsAbsent } from './zero-as-absent.ts'
import type { Repair } from './repair.ts'
import type { Change, Slip, Suspect } from './slip.ts'
import wording from './wording.yaml'

/** Likeliest first. */
const slips: readonly Slip[] = [
  missingReturn,
  droppedResult,
  forIn,
  fallbackPrecedence,
  postfixValue,
  returnInLoop,
  returnInForEach,
  sortAsText,
  sharedFill,
  zeroAsAbsent,
  replacesOnce,
  loopStartsAtOne,
  boundary,
  combineOrder,
  operandOrder,
  sortDirection,
  foldDirection,
  callbackOrder,
]

/** Each repair costs a run of the task. */
const mostRepairs = 8
/** A longer function would ask the compiler too many questions, and is searched in part. */
const mostNodes = 5000

const say = phrasebook(wording)

/** The suspects as one, unless their changes overlap. It points at the first. */
function together(suspects: readonly Suspect[]): Suspect[] {
  const [first] = suspects
  if (!first || suspects.length < 2) return []
  const changes: Change[] = []
  for (const change of suspects.flatMap((each) => each.changes)) {
    const tree = change.within.getSourceFile()
    const touching = changes.find(
      ({ within, start, end }) =>
        within.getSourceFile() === tree && start <= change.end && change.start <= end,
    )
    if (!touching) changes.push(change)
    else if (touching.within !== change.within || touching.text !== change.text) return []
  }
  return [{ ...first, changes, certain: false }]
}

function repairOf(
  code: Code,
  { id }: Slip,
  { node, changes, values = {}, certain }: Suspect,
): Repair {
  const message = say(id, values, code.exercise)
  return {
    remark: {
      id: `general.${id}`,
      kind: 'mistake',
      type: 'essential',
      message,
      place: placeOf(code, node),
    },
    edits: changes.map(({ within, ...edit }) => ({ file: fileOf(code.trees, within), ...edit })),
    ...(certain && { certain }),
  }
}

/** Repairs to a function and its helpers, but to no other task's function. */
export async function findRepairs(code: Code, functionName: string): Promise<Repair[]> {
  const start = functionNamed(code, functionName)
  const parts = start ? reachOf(code, start) : []
  const nodes = [...new Set(parts.flatMap((part) => descendants(part)))].slice(0, mostNodes)
  const bySlip = await Promise.all(
    slips.map(async (slip) => {
      const found = await Promise.all(nodes.map((node) => slip.suspect(code, node)))
      const suspects = found.filter((each) => each !== undefined).slice(0, mostRepairs)
      // Singles come before and after the whole habit, so that a cut list still holds it.
      const tried = [
        ...suspects.slice(0, 2),
        ...(slip.habit ? together(suspects) : []),
        ...suspects.slice(2),
      ]
      return tried.map((suspect, rank) => ({ slip, suspect, rank }))
    }),
  )
  // Every slip gets a try before any gets another.
  const candidates = bySlip.flat()
  const chosen = new Set(candidates.toSorted((a, b) => a.rank - b.rank).slice(0, mostRepairs))
  return candidates
    .filter((each) => chosen.has(each))
    .map(({ slip, suspect }) => repairOf(code, slip, suspect))
}
