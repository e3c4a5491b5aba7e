import type { Node } from '../../extras/core/tree.ts'
import { svg } from './draw.ts'

const [WIDTH, ROW, TALL, LABEL] = [420, 58, 26, 104]

export const childrenOf = (node: Node): Node[] => (node.isLeaf ? [] : (node.slots as Node[]))

const leavesOf = (node: Node): Node[] => (node.isLeaf ? [node] : childrenOf(node).flatMap(leavesOf))

/** The leaves stand side by side, and each branch over the middle of its own. */
export function drawTree(root: Node, isShared: (node: Node) => boolean): SVGElement {
  const leaves = leavesOf(root)
  const column = WIDTH / leaves.length
  const lines: SVGElement[] = []
  const boxes: SVGElement[] = []
  const made: string[] = []
  let height = 0

  function place(node: Node, y: number, parent?: { x1: number; y1: number }): void {
    const below = leavesOf(node)
    const x = (leaves.indexOf(below[0]) + below.length / 2) * column
    const width = node.isLeaf ? column - 3 : LABEL
    const range = `${below[0].keys[0]} to ${node.keys.at(-1)}`
    const tone = isShared(node) ? 'shared' : 'made'
    if (tone === 'made') made.push(range)
    if (parent) lines.push(svg('line', { ...parent, x2: x, y2: y, class: tone }))
    const box = svg('rect', { x: x - width / 2, y, width, height: TALL, rx: 3 })
    const label = node.isLeaf ? svg('title', {}, range) : svg('text', { x, y: y + TALL / 2 }, range)
    boxes.push(svg('g', { class: tone }, box, label))
    height = Math.max(height, y + TALL + 2)
    for (const child of childrenOf(node)) place(child, y + ROW, { x1: x, y1: y + TALL })
  }
  place(root, 2)
  const about = {
    role: 'img',
    'aria-label': `A tree with new nodes for the keys ${made.join(', ')}`,
  }
  return svg('svg', { viewBox: `0 0 ${WIDTH} ${height}`, ...about }, ...lines, ...boxes)
}
