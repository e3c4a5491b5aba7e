import type { Submission } from '../submission.ts'
import { lineOf, type Remark } from './remark.ts'

const types: readonly Remark['type'][] = ['essential', 'actionable', 'informative', 'celebratory']

/** By type, and essential remarks by task. Otherwise they stay in the order given. */
export function weightiestFirst(remarks: readonly Remark[]): Remark[] {
  const rank = ({ type, task = 0 }: Remark): number =>
    types.indexOf(type) * 1000 + (type === 'essential' ? task : 0)
  return remarks.toSorted((a, b) => rank(a) - rank(b))
}

/** Type errors after which a run can show nothing new about the task. */
const misusedCall =
  /^general\.(argument-(order|count)|fold-order|step-without-data|data-in-pipe|indexed-dict)$/

/** What a run shows when it has found no cause. */
const symptom = /^general\.(no-return|returns-input)$/

/**
 * One cause, one comment: drops what the run found when the compiler has explained it already, and
 * hands its example to the compiler's remark. A known mistake has more to say, and stays.
 */
export function withoutEchoes(remarks: readonly Remark[], submission: Submission): Remark[] {
  const echoes = (remark: Remark, cause: Remark): boolean => {
    if (cause.kind !== 'compile' || remark.type !== 'essential' || remark.kind === 'rule')
      return false
    const sameLine = lineOf(remark.place, submission) === lineOf(cause.place, submission)
    const sameTask = remark.task === cause.task
    if (sameTask && misusedCall.test(cause.id)) return remark.kind !== 'limit'
    if (sameLine && symptom.test(remark.id)) return true
    if (/return$/.test(remark.id) && remark.id.startsWith('general.'))
      return sameTask && cause.id.includes('return')
    if (remark.id === 'general.mutates-argument') return sameLine && cause.id.includes('readonly')
    return sameLine && (remark.kind === 'crash' || remark.kind === 'example')
  }

  const suspects = remarks.filter(({ kind }) => kind !== 'compile')
  return remarks.flatMap((remark) => {
    if (remark.kind !== 'compile')
      return remarks.some((cause) => echoes(remark, cause)) ? [] : [remark]
    return [{ ...remark, example: suspects.find((each) => echoes(each, remark))?.example }]
  })
}
