/** How solutions compile, as a tsconfig.json says it. A workspace's tsconfig uses the same. */
export const solutionOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2025'],
  types: [],
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
} as const

/** The globals that a solution has beyond the standard lib, as a declaration file. */
export const solutionGlobals = `interface Console {
${['log', 'info', 'warn', 'error', 'debug', 'trace', 'dir', 'table', 'group', 'groupEnd']
  .map((method) => `  ${method}(...values: unknown[]): void`)
  .join('\n')}
  assert(condition?: unknown, ...values: unknown[]): void
}
declare var console: Console
declare function structuredClone<Value>(value: Value): Value
`
