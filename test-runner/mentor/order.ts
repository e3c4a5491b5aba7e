import { lineAt } from '../../track/text.ts'
import type { Submission } from '../submission.ts'
import type { Remark } from './remark.ts'

const types: readonly Remark['type'][] = ['essential', 'actionable', 'informative', 'celebratory']

/** By type, and essential remarks by task. Otherwise they stay in the order given. */
export function weightiestFirst(remarks: readonly Remark[]): Remark[] {
  const rank = ({ type, task = 0 }: Remark): number =>
    types.indexOf(type) * 1000 + (type === 'essential' ? task : 0)
  return remarks.toSorted((a, b) => rank(a) - rank(b))
}

/**
 * One cause, one comment: drops a crash on a line that the compiler has explained, and a missing
 * return that it has found too. The compiler's remark takes over the example.
 */
export function withoutEchoes(remarks: readonly Remark[], { files }: Submission): Remark[] {
  const lineOf = ({ place }: Remark): string | undefined =>
    place && `${place.file}:${lineAt(files[place.file] ?? '', place.offset)}`
  const echoes = (remark: Remark, cause: Remark): boolean =>
    cause.kind === 'compile' &&
    (remark.id === 'general.no-return'
      ? remark.task === cause.task && cause.id.includes('return')
      : remark.kind === 'crash' &&
        (remark.task ?? cause.task) === cause.task &&
        lineOf(remark) === lineOf(cause))

  const suspects = remarks.filter(({ kind }) => kind !== 'compile')
  return remarks.flatMap((remark) => {
    if (remark.kind !== 'compile')
      return remarks.some((cause) => echoes(remark, cause)) ? [] : [remark]
    return [{ ...remark, example: suspects.find((each) => echoes(each, remark))?.example }]
  })
}
