import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Outcome } from '../classroom/grade-class.ts'
import { reviewPage } from '../classroom/review/page.ts'
import { withClass } from './class-run.ts'
import type { GradingFlags } from './flags.ts'
import { prepareOutput, writing } from './output-file.ts'
import { summaryPrinter } from './printer.ts'

export function run(
  paths: readonly string[],
  flags: GradingFlags & { readonly out: string },
): Promise<number> {
  const { out, notes: notesPath = '' } = flags
  return withClass(paths, flags, ({ found, notes, task, grade }) => {
    prepareOutput(out, [flags.notes, ...paths])
    const summary = summaryPrinter()
    const outcomes: Outcome[] = []
    return grade({
      study: true,
      onResult(outcome) {
        outcomes.push(outcome)
        summary.add('grade' in outcome ? outcome.grade : outcome)
      },
      async onEnd() {
        const page = await reviewPage({
          paths,
          found,
          outcomes,
          task,
          notes: notes && { ...notes, path: notesPath },
        })
        writing(out, () => writeFileSync(out, page))
        summary.end()
        console.log(`\nOpen ${pathToFileURL(resolve(out))}`)
      },
    })
  })
}
