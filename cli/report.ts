import { readGrades } from '../classroom/saved-grades.ts'
import { studentsOf } from '../classroom/students.ts'
import { UsageError } from '../track/errors.ts'
import type { FormatFlags } from './flags.ts'
import { prepareOutput } from './output-file.ts'
import { openPrinter } from './printer.ts'
import { warn } from './progress-bar.ts'

export async function run(files: readonly string[], flags: FormatFlags): Promise<number> {
  const { grades, replaced } = readGrades(files)
  if (grades.length === 0) {
    throw new UsageError(
      `There are no Grades in ${files.join(', ')}: save some with kata grade --format json.`,
    )
  }
  // Any other format would put a rendering in place of the Grades that it came from.
  if (flags.out !== undefined && flags.format !== 'json') prepareOutput(flags.out, files)
  const tasks = grades.reduce((most, { tasks: own }) => Math.max(most, own.at(-1)?.id ?? 0), 0)
  const printer = await openPrinter(flags, { students: studentsOf(grades), tasks })
  for (const grade of grades) printer.add(grade)
  printer.end()
  if (replaced.length > 0) {
    warn(
      'These have several Grades, and the last was used:',
      ...replaced.map((path) => `  - ${path}`),
    )
  }
  return 0
}
