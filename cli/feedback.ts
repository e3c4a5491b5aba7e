import { FeedbackFolder } from '../classroom/feedback.ts'
import { counted } from '../classroom/summary.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { withClass } from './class-run.ts'
import type { GradingFlags } from './flags.ts'
import { writing } from './output-file.ts'
import { warn } from './progress-bar.ts'

export function run(
  paths: readonly string[],
  flags: GradingFlags & { readonly out: string },
): Promise<number> {
  const { out } = flags
  return withClass(paths, flags, ({ students, grade }) => {
    const folder = writing(out, () => new FeedbackFolder(out, students))
    return grade({
      onResult: (outcome) => folder.add(outcome),
      onEnd() {
        const { written, edited } = writing(out, () => folder.write())
        console.log(plainText(`Wrote ${counted(written, 'feedback file')} in ${out}`))
        if (edited.length === 0) return
        const lines = edited.map((path) => `  - ${path}`)
        warn(
          'Left as they are, because they were edited. Delete one to have it written again:',
          ...lines,
        )
      },
    })
  })
}
