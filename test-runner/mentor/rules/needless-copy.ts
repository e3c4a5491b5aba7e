import * as ts from 'typescript/ast'
import type { Node } from 'typescript/ast'
import { callBehind, listedIn } from '../code/calls.ts'
import type { Code } from '../code/code.ts'
import { holds } from '../code/tree.ts'
import { isSort } from '../code/types.ts'
import { bindingOf, unsharedValueOf } from '../code/values.ts'
import { findEach, type Rule } from './rule.ts'

const copying = [
  '.map',
  '.filter',
  '.flatMap',
  '.slice',
  '.concat',
  '.toSorted',
  '.toReversed',
  '.toSpliced',
  '.with',
]

function copied(code: Code, node: Node): Node | undefined {
  const call = callBehind(code, node)
  return call?.name === '.slice' && call.args.length === 0 ? call.data : listedIn(code, node)
}

export const needlessCopy: Rule = {
  id: 'needless-copy',
  type: 'informative',
  find: (code) =>
    findEach(
      [...code.calls.values()].filter(
        ({ name, group, library }) => copying.includes(name) || (library && group === 'Arr'),
      ),
      async ({ data, name, args }) => {
        const original = data && copied(code, data)
        const binding = bindingOf(code, original)
        if (!original || !binding || !(await isSort(code, original, 'array'))) return undefined
        // Spreading fills the holes of `new Array(n)`, and a copy guards against later changes.
        const isParameter =
          binding.declarations.every(ts.isParameterDeclaration) && !binding.reassigned
        const usedInside = binding.references.some((each) => args.some((arg) => holds(arg, each)))
        const node = unsharedValueOf(code, data)
        return isParameter && !usedInside ? { node, values: { used: name } } : undefined
      },
    ),
}
