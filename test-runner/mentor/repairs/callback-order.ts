import { isDictCall, type Call } from '../code/calls.ts'
import { isFold } from '../code/loops.ts'
import { functionOf } from '../code/values.ts'
import { swap, type Slip } from './slip.ts'

const onEntries = ['map', 'filter', 'filterMap', 'removeWhen', 'partition', 'any', 'all', 'find']

/** The two parameters of a callback that people mix up: where they start, and the right order. */
function pairOf(call: Call): [position: number, order: string] | undefined {
  if (isDictCall(call, ...onEntries)) return [0, 'the value first, and then the key']
  if (isDictCall(call, 'mapKeys')) return [0, 'the key first, and then the value']
  if (isDictCall(call, 'foldl', 'foldr')) return [1, 'the accumulator, the value, and then the key']
  if (isFold(call)) return [0, 'the accumulator first, and then the item']
  return call.name === '.forEach' ? [0, 'the value first, and then its key or index'] : undefined
}

export const callbackOrder: Slip = {
  id: 'callback-order',
  habit: true,
  suspect(code, node) {
    const call = code.calls.get(node)
    const [position = 0, order] = (call && pairOf(call)) ?? []
    const callback = call && order && functionOf(code, call.args.at(call.library ? -1 : 0))
    const [a, b] = callback ? [...callback.parameters].slice(position) : []
    if (!call || !a || !b) return undefined
    return { node: call.head, changes: swap(a, b), values: { name: call.name, order } }
  },
}
