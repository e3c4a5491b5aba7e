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

  // Any code can reach these through `constructor`, so both are useless without a Kind in hand.
  static is(value: unknown, kind: Kind): value is Collection {
    return typeof value === 'object' && value !== null && #kind in value && value.#kind === kind
  }

  static open(value: unknown, kind: Kind): unknown {
    return Collection.is(value, kind) ? value.#state : refuse(withArticle(kind.name), value)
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

const kinds: Kind[] = []

export function kindOf(value: object): Kind | undefined {
  return kinds.find((kind) => Collection.is(value, kind))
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
  const iterators: unknown = Object.getPrototypeOf(storage.iterate(storage.empty, isSet))
  for (const shared of [Collection, Named, iterators]) Object.freeze(shared)
  kinds.push(kind)
  return kind
}
