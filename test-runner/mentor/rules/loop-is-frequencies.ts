import { isSort } from '../code/types.ts'
import { findEach, type Rule } from './rule.ts'
import { findTallies } from './tally/tally.ts'

export const loopIsFrequencies: Rule = {
  id: 'loop-is-frequencies',
  type: 'actionable',
  find: (code) =>
    findEach(
      findTallies(code, [
        [undefined, 1],
        [1000, 1001],
      ]),
      async ({ loop, kind, key, keyIsItem }) => {
        const builtIn = !kind.endsWith('Dict')
        if (builtIn && !(await isSort(code, key, 'string', 'number'))) return undefined
        const better = `${builtIn ? 'Dict' : kind}.frequencies`
        const overDict = loop.call?.library === true && loop.call.group.endsWith('Dict')
        const values = { better, builtIn, direct: keyIsItem && !overDict }
        return { node: loop.head, values, covers: [loop.node, loop.body], needsLibrary: true }
      },
    ),
}
