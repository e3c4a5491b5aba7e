/**
 * Stands in for code that is not written yet. It fits any type, and throws when it is reached.
 *
 * ```ts
 * function double(n: number): number {
 *   return todo()
 * }
 * double(2)
 * //--> throws 'not written yet'
 * ```
 */
export function todo(): never {
  const error = new Error('This is not written yet. Replace todo() with your code.')
  // Assigning the name would fail where Error.prototype is frozen.
  throw Object.defineProperty(error, 'name', { value: 'TodoError', configurable: true })
}
