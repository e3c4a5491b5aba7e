import { isSort } from '../code/types.ts'
import { after, type Slip } from './slip.ts'

export const sharedFill: Slip = {
  id: 'shared-fill',
  async suspect(code, node) {
    const call = code.calls.get(node)
    const [value, ...range] = call?.name === '.fill' ? call.args : []
    if (!call || !value || range.length > 0) return undefined
    if (!(await isSort(code, value, 'array', 'object', 'Map', 'Set'))) return undefined
    return { node: call.head, changes: [after(node, `.map(() => (${value.getText()}))`)] }
  },
}
