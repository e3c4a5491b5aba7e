import type { Rule } from './rule.ts'
import { item } from './tally/machine.ts'
import { findTallies } from './tally/tally.ts'

export const loopIsGroupBy: Rule = {
  id: 'loop-is-group-by',
  type: 'actionable',
  find: (code) =>
    findTallies(code, [
      [undefined, [item]],
      [['earlier'], ['earlier', item]],
    ])
      .filter(({ loop }) => !/foldr|reduceRight|Dict\./.test(loop.call?.name ?? ''))
      .map(({ loop, kind }) => ({
        node: loop.head,
        values: { better: `${kind}.groupBy` },
        covers: [loop.node, loop.body],
      })),
}
