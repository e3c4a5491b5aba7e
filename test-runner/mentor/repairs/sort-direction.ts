import { functionOf } from '../code/values.ts'
import { swap, type Slip } from './slip.ts'

export const sortDirection: Slip = {
  id: 'sort-direction',
  suspect(code, node) {
    const call = code.calls.get(node)
    const compare =
      call && ['.sort', '.toSorted'].includes(call.name) && functionOf(code, call.args[0])
    const [a, b] = compare ? compare.parameters : []
    return call && a && b ? { node: call.head, changes: swap(a, b) } : undefined
  },
}
