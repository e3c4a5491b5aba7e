import { Grader } from '../test-runner/grader.ts'
import { locate } from '../test-runner/locate.ts'
import type { Processes } from '../test-runner/processes.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { renderText } from '../test-runner/report/text.ts'
import { readSubmission } from '../test-runner/submission.ts'
import { findExercise, loadExercise } from '../track/exercise.ts'
import { loadTrack } from '../track/track.ts'
import { display } from './display.ts'

export interface GradeFlags {
  readonly track?: string
  readonly exercise?: string
  readonly task?: number
  readonly seed?: number
  readonly all?: boolean
  readonly format: 'text' | 'json'
}

export async function gradePaths(
  paths: readonly string[],
  flags: GradeFlags,
  processes: Processes,
): Promise<number> {
  const track = await loadTrack(flags.track)
  const chosen =
    flags.exercise === undefined ? undefined : await findExercise(track, flags.exercise)
  const solutions = (paths.length > 0 ? paths : ['.'])
    .map((path) => locate(path, track, chosen?.entry))
    .toSorted((a, b) => (a.path < b.path ? -1 : 1))
  const grader = new Grader(track.version, processes)
  let passed = true
  for (const { path, entry } of solutions) {
    const exercise = await loadExercise(entry)
    const grade = await grader.grade(exercise, readSubmission(path, exercise), {
      task: flags.task ?? chosen?.task,
      seed: flags.seed,
    })
    passed &&= grade.verdict === 'pass'
    const title = solutions.length > 1 ? `\n${plainText(path)}\n` : ''
    process.stdout.write(
      flags.format === 'json'
        ? `${JSON.stringify(grade)}\n`
        : title + renderText(grade, { ...display(), all: flags.all }),
    )
  }
  return passed ? 0 : 1
}
