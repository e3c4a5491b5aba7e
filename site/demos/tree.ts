import { Example, intSlider } from 'katafold/example'
import { Dict, pipe } from 'katafold/extras'
// These look inside a real Dict. The library does not export them.
import { dictKind } from '../../extras/core/sorted-storage.ts'
import type { Node, Tree } from '../../extras/core/tree.ts'
import { childrenOf, drawTree } from './draw-tree.ts'
import { code, css, element, stack } from './draw.ts'

const rootOf = (dict: Dict<number, string>): Node => (dictKind.open(dict) as Tree).root
const nodesOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(nodesOf)]

const evens = Dict.fromList(Array.from({ length: 1100 }, (_, n) => [2 * n, 'old'] as const))
const oldNodes = new Set(nodesOf(rootOf(evens)))

function view({ key }: { key: number }): Element {
  const root = rootOf(Dict.insert<number, string>(evens, key, 'new'))
  const made = nodesOf(root).filter((node) => !oldNodes.has(node)).length
  const shared = nodesOf(root).length - made
  return stack(
    code(`Dict.insert(evens, ${key}, 'new')`),
    drawTree(root, (node) => oldNodes.has(node)),
    element('p', {}, `${made} nodes are new (filled). ${shared} are shared with evens (dashed).`),
  )
}

export default pipe(
  Example.configuration({ key: 700 }, [intSlider('Key to insert', 'key', { min: 0, max: 2200 })]),
  Example.withTitle('The tree of 1,100 even keys, after an insert'),
  Example.withCustomCss(css),
  Example.application(view),
)
