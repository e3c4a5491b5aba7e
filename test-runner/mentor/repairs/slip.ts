import type { Node } from 'typescript/ast'
import type { Code } from '../code/code.ts'
import type { Values } from '../wording.ts'

/** An edit, before its file is named. */
export interface Change {
  readonly within: Node
  readonly start: number
  readonly end: number
  readonly text: string
}

export interface Suspect {
  readonly node: Node
  readonly changes: readonly Change[]
  readonly values?: Values
  readonly certain?: boolean
}

/** A classic slip. Its wording is in wording.yaml, under its id. */
export interface Slip {
  readonly id: string
  /** Who makes it once makes it everywhere, so all its suspects are also tried together. */
  readonly habit?: boolean
  readonly suspect: (code: Code, node: Node) => Suspect | undefined | Promise<Suspect | undefined>
}

export function replace(node: Node, text: string): Change {
  return { within: node, start: node.getStart(), end: node.end, text }
}

export function before(node: Node, text: string): Change {
  return { ...replace(node, text), end: node.getStart() }
}

export function after(node: Node, text: string): Change {
  return { ...replace(node, text), start: node.end }
}

export function swap(a: Node, b: Node): Change[] {
  return [replace(a, b.getText()), replace(b, a.getText())]
}
