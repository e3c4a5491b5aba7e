import type { Grade } from '../grade.ts'

export interface Printed {
  readonly source: string
  readonly lines: readonly string[]
}

const mostLines = 12
const longestLine = 300

function withRepeatsCounted(lines: readonly string[]): string[] {
  const runs: { line: string; count: number }[] = []
  for (const line of lines) {
    const last = runs.at(-1)
    if (last?.line === line) last.count++
    else runs.push({ line, count: 1 })
  }
  return runs.map(({ line, count }) => (count > 1 ? `${line}  (${count} times)` : line))
}

/** The last line is kept, since it may say how much the grader cut. */
function shortened(lines: readonly string[]): string[] {
  const clipped = lines.map((line) =>
    line.length > longestLine ? `${line.slice(0, longestLine)}…` : line,
  )
  if (clipped.length <= mostLines + 2) return clipped
  return [
    ...clipped.slice(0, mostLines),
    `… ${clipped.length - mostLines - 1} more lines`,
    ...clipped.slice(-1),
  ]
}

/** What the solution printed. A line that an earlier test printed too is not shown again. */
export function printedOutput(grade: Grade, all: boolean): Printed[] {
  const failingFirst = grade.tests.toSorted(
    (a, b) => Number(a.status === 'pass') - Number(b.status === 'pass'),
  )
  const sources = [
    { source: 'Printed while loading', output: grade.output },
    ...failingFirst.map(({ name, output }) => ({ source: `Printed in ${name}`, output })),
  ]
  const seen = new Set<string>()
  return sources.flatMap(({ source, output }) => {
    const fresh = (output?.replace(/\n$/, '').split('\n') ?? []).filter((line) => !seen.has(line))
    for (const line of fresh) seen.add(line)
    const lines = withRepeatsCounted(fresh)
    return lines.length > 0 ? [{ source, lines: all ? lines : shortened(lines) }] : []
  })
}
