/** How one function of an exercise is compared with the reference: see docs/authors.md. */
export interface Probe<Args extends readonly unknown[], Result = unknown> {
  /** A fast-check arbitrary of the function's arguments. */
  readonly input: { generate(...args: never[]): { readonly value: Args } }
  /** Wrong implementations, by the id that mentor.yaml explains. */
  readonly mistakes: Readonly<Record<string, (...args: Args) => unknown>>
  /** The view of a result to compare, where several results are right. */
  readonly observe?: (result: Result, ...args: Args) => unknown
}
