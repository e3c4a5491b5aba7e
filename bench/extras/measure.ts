export type Run = () => unknown

/** Keeps each result alive, so that the engine cannot skip the work. */
const results: unknown[] = []

function milliseconds(run: Run, repeats: number): number {
  const start = performance.now()
  for (let count = 0; count < repeats; count++) results[0] = run()
  return (performance.now() - start) / repeats
}

/**
 * The least time of each run, in milliseconds. They take turns, for at least `rounds` rounds and
 * `budget` milliseconds, so that a busy spell on the machine falls on all alike.
 * A quick one is repeated until it is long enough to time.
 */
export function fastest(runs: readonly Run[], rounds: number, budget: number): number[] {
  const best = runs.map((run) => milliseconds(run, 1))
  const end = performance.now() + budget
  for (let round = 0; round < rounds || performance.now() < end; round++) {
    runs.forEach((run, index) => {
      const repeats = Math.ceil(2 / Math.max(best[index], 0.0005))
      best[index] = Math.min(best[index], milliseconds(run, repeats))
    })
  }
  return best
}

/** A seeded shuffle, the same on every run. */
export function shuffled<Item>(items: readonly Item[]): Item[] {
  const result = [...items]
  let seed = 1
  for (let index = result.length - 1; index > 0; index--) {
    seed = (seed * 48271) % 2147483647
    const other = seed % (index + 1)
    ;[result[index], result[other]] = [result[other], result[index]]
  }
  return result
}

/** Distinct keys in order. Parsing makes them flat strings, like keys read from a file. */
export function sortedKeys(count: number): string[] {
  const keys = Array.from({ length: count }, (_, index) =>
    (Math.imul(index + 1, 0x9e3779b1) >>> 0).toString(36).padStart(8, 'k'),
  )
  return JSON.parse(JSON.stringify(keys.sort()))
}

export function printRow(cells: readonly (string | number)[]): void {
  const texts = cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell))
  console.log(`| ${texts.join(' | ')} |`)
}

export function printHead(title: string, columns: readonly string[]): void {
  console.log(`\n${title}\n`)
  printRow(columns)
  printRow(columns.map(() => '---'))
}

function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3)
}

/** A missed target also fails the run. */
export function verdict(ratio: number, limit: number): string {
  if (ratio <= limit) return `at most ${limit}: met`
  process.exitCode = 1
  return `at most ${limit}: MISSED`
}
