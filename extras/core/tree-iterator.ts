import type { Key } from './comparable.ts'
import type { Node } from './tree.ts'

/** Written by hand because a generator takes several times as long. */
export class TreeIterator {
  /** The nodes still to visit, the next one last. */
  readonly #waiting: Node[]
  readonly #keysOnly: boolean
  #keys: readonly Key[] = []
  #values: readonly unknown[] = []
  #index = 0

  constructor(root: Node, keysOnly: boolean) {
    this.#waiting = [root]
    this.#keysOnly = keysOnly
  }

  next(): IteratorResult<unknown> {
    const done = this.#index >= this.#keys.length && !this.#enterLeaf()
    let value: unknown
    if (!done) {
      const index = this.#index++
      value = this.#keysOnly ? this.#keys[index] : [this.#keys[index], this.#values[index]]
    }
    // With a single result object, the engine can avoid making it at all.
    return { done, value } as IteratorResult<unknown>
  }

  #enterLeaf(): boolean {
    let next = this.#waiting.pop()
    for (; next && !next.isLeaf; next = this.#waiting.pop()) {
      this.#waiting.push(...(next.slots.toReversed() as Node[]))
    }
    if (!next) return false
    this.#keys = next.keys
    this.#values = next.slots
    this.#index = 0
    return next.keys.length > 0
  }

  [Symbol.iterator](): this {
    return this
  }
}
