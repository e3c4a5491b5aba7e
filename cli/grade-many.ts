import type { Processes } from '../test-runner/processes.ts'
import { withClass } from './class-run.ts'
import type { FormatFlags, GradingFlags } from './flags.ts'
import { openPrinter } from './printer.ts'

export function gradeMany(
  paths: readonly string[],
  flags: GradingFlags & FormatFlags,
  processes: Processes,
): Promise<number> {
  return withClass(paths, flags, async ({ found, students, grade }) => {
    const taskCounts = [...found.exercises.values()].map((each) =>
      each instanceof Error ? 0 : each.tasks.length,
    )
    const printer = await openPrinter(flags, { students, tasks: Math.max(0, ...taskCounts) })
    let passed = true
    const code = await grade({
      processes,
      onResult(outcome) {
        if ('grade' in outcome) passed &&= outcome.grade.verdict === 'pass'
        printer.add('grade' in outcome ? outcome.grade : outcome)
      },
      onEnd: printer.end,
    })
    return code || (passed ? 0 : 1)
  })
}
