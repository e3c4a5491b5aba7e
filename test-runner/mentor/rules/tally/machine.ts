import type { Node } from 'typescript/ast'

/** A Dict, Map or record of which only the entry for the item's key is known. */
export interface Store {
  entry: Value
}

/** A string stands for something computed from the item alone, such as its key. */
export type Value = undefined | boolean | number | string | Value[] | Store

export interface Machine {
  readonly value: (node: Node | undefined) => Value
  readonly apply: (callee: Node | undefined, ...args: Value[]) => Value
  /** The store, once the key is seen to be the one that the step has used so far. */
  readonly at: (store: Node | undefined, key: Node | undefined) => Store
}

export const item = '<item>'
export class GaveUp extends Error {}

export function giveUp(): never {
  throw new GaveUp()
}

export function isStore(value: Value): value is Store {
  return typeof value === 'object' && !Array.isArray(value)
}
