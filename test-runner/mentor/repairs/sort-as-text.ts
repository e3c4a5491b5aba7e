import { itemSortsOf } from '../code/types.ts'
import type { Slip } from './slip.ts'

export const sortAsText: Slip = {
  id: 'sort-as-text',
  habit: true,
  async suspect(code, node) {
    const call = code.calls.get(node)
    if (!call?.data || !['.sort', '.toSorted'].includes(call.name) || call.args.length > 0)
      return undefined
    if (String(await itemSortsOf(code, call.data)) !== 'number') return undefined
    const inside = node.end - 1
    const changes = [{ within: node, start: inside, end: inside, text: '(a, b) => a - b' }]
    return { node: call.head, changes, values: { name: call.verb } }
  },
}
