import { Grader } from '../test-runner/grader.ts'
import { locate } from '../test-runner/locate.ts'
import type { Processes } from '../test-runner/processes.ts'
import { renderText } from '../test-runner/report/text.ts'
import { readSubmission } from '../test-runner/submission.ts'
import { findExercise, loadExercise } from '../track/exercise.ts'
import { loadTrack } from '../track/track.ts'
import { display } from './display.ts'
import { limitsOf, type FormatFlags, type GradingFlags } from './flags.ts'

/** The student's everyday case, which loads nothing that a class needs. */
export async function gradeFile(
  path: string,
  flags: GradingFlags & FormatFlags,
  processes: Processes,
): Promise<number> {
  const track = await loadTrack(flags.track)
  const chosen =
    flags.exercise === undefined ? undefined : await findExercise(track, flags.exercise)
  const exercise = await loadExercise(locate(path, track, chosen?.entry).entry)
  const grader = new Grader(track.version, processes)
  const grade = await grader.grade(exercise, readSubmission(path, exercise), {
    task: flags.task ?? chosen?.task,
    seed: flags.seed,
    limits: limitsOf(flags),
  })
  process.stdout.write(
    flags.format === 'json'
      ? `${JSON.stringify(grade)}\n`
      : renderText(grade, { ...display(), all: flags.all }),
  )
  return grade.verdict === 'pass' ? 0 : 1
}
