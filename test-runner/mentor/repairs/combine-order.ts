import { isDictCall } from '../code/calls.ts'
import { functionOf } from '../code/values.ts'
import { swap, type Slip } from './slip.ts'

export const combineOrder: Slip = {
  id: 'combine-order',
  suspect(code, node) {
    const call = code.calls.get(node)
    if (!isDictCall(call, 'insertDedupe', 'fromListDedupe', 'fromListDedupeBy', 'unionWith'))
      return undefined
    const [a, b] = functionOf(code, call.args.at(-1))?.parameters ?? []
    const values = { name: call.name, union: call.verb === 'unionWith' }
    return a && b ? { node, changes: swap(a, b), values } : undefined
  },
}
