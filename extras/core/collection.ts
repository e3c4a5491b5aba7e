import { show } from '../show.ts'
import { refuse, withArticle } from './arguments.ts'
import type { Storage } from './storage.ts'

/** One of the four collection types, and the way in and out of its values. */
export interface Kind {
  name: string
  storage: Storage
  isSet: boolean
  wrap(state: unknown): Collection
  open(collection: unknown): unknown
}

/**
 * The fields are private so that freezing leaves them alone, and so that a test's `toEqual` sees
 * the entries and not the shape of the tree.
 */
export class Collection {
  readonly #kind: Kind
  readonly #state: unknown

  constructor(kind: Kind, state: unknown) {
    this.#kind = kind
    this.#state = state
  }

  static kindOf(value: object): Kind | undefined {
    return #kind in value ? value.#kind : undefined
  }

  static open(value: unknown, kind: Kind): unknown {
    return typeof value === 'object' && value !== null && #kind in value && value.#kind === kind
      ? value.#state
      : refuse(withArticle(kind.name), value)
  }

  get [Symbol.toStringTag](): string {
    return this.#kind.name
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.#kind.storage.iterate(this.#state, this.#kind.isSet)
  }

  toString(): string {
    return show(this)
  }

  /** Without this, `JSON.stringify` and a failed test's diff would show every collection as `{}`. */
  toJSON(): unknown[] {
    return [...this]
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return show(this)
  }
}

export function defineKind(name: string, storage: Storage, isSet: boolean): Kind {
  // Test runners tell iterables apart by their class, so each kind has one of its own.
  const Named = Object.defineProperty(class extends Collection {}, 'name', { value: name })
  const kind: Kind = {
    name,
    storage,
    isSet,
    wrap: (state) => new Named(kind, state),
    open: (collection) => Collection.open(collection, kind),
  }
  return kind
}
