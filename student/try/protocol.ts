/** Asks the child to run `code`, which passes the values to print to `__shown`. */
export interface Request {
  readonly code: string
  readonly polyfills: readonly string[]
}

export type Reply = { readonly output: string } & (
  { readonly values: readonly string[] } | { readonly error: string }
)

/** What scope.ts offers to the child, inside the context. */
export interface Scope {
  queue(code: string): void
  run(): void
  /** A Reply as JSON. `error` says why `run` was cut short, if it was. */
  collect(error?: string): string
}
