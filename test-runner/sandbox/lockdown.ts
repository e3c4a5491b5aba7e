/**
 * Lets an object shadow these properties of a frozen prototype. Without it, honest code such as
 * `counts['constructor'] = 1` or `this.name = 'MyError'` would throw. Returns their values.
 */
function allowShadowing(prototype: object, keys: readonly PropertyKey[]): unknown[] {
  return keys.map((key): unknown => {
    const { value, writable, configurable } = Object.getOwnPropertyDescriptor(prototype, key) ?? {}
    if (!writable || !configurable) return value
    Object.defineProperty(prototype, key, {
      get: (): unknown => value,
      set(this: object, own: unknown): void {
        Object.defineProperty(this, key, {
          value: own,
          writable: true,
          enumerable: true,
          configurable: true,
        })
      },
    })
    return value
  })
}

function freezeReachable(roots: readonly unknown[]): void {
  const frozen = new Set<unknown>()
  const waiting = [...roots]
  while (waiting.length > 0) {
    const next = waiting.pop()
    if (Object(next) !== next || frozen.has(next)) continue
    frozen.add(next)
    waiting.push(Object.getPrototypeOf(next))
    for (const key of Reflect.ownKeys(next as object)) {
      const property = Object.getOwnPropertyDescriptor(next, key)
      waiting.push(property?.value, property?.get, property?.set)
    }
    Object.freeze(next)
  }
}

/** Freezes this realm's basic built-ins, the `roots`, and everything that they lead to. */
export function lockdown(roots: readonly unknown[]): void {
  const errors = [Error, TypeError, RangeError, SyntaxError, ReferenceError]
  const shadowable = [
    ...[Object, ...errors].map(({ prototype }) =>
      allowShadowing(prototype, Reflect.ownKeys(prototype)),
    ),
    allowShadowing(Function.prototype, ['constructor', 'toString']),
    allowShadowing(Array.prototype, ['toString']),
  ]
  freezeReachable([Object, Function, Array, Promise, ...errors, ...shadowable.flat(), ...roots])
}
