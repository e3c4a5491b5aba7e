import { join } from 'node:path'
import { TrackError } from '../track/errors.ts'
import { lineAt } from '../track/text.ts'
import { readTrackFile } from '../track/track.ts'
import type { Assignment } from './assignment.ts'
import { offsetOf } from './compile/source-map.ts'
import type { Wording, WordingError } from './mentor/wording.ts'
import type { Result } from './sandbox/protocol.ts'
import type { Run } from './sandbox/run.ts'

function trackFailure({ suite }: Assignment, { stages, steps, late }: Run): Result | undefined {
  if (stages.track?.failure) return stages.track
  const { failure, touched, origin } = stages.tests ?? {}
  // A plain Exercism exercise's tests may use the solution as they load, unseen by us.
  const couldBeStudent =
    suite.probes === undefined && origin !== undefined && failure?.kind !== 'import'
  if (failure && !touched && !failure.frames?.length && !couldBeStudent && !late)
    return stages.tests
  // The reference can run out of memory because the solution has kept hold of it.
  return steps.find(
    ({ kind, result }) => kind === 'answers' && result?.failure && result.failure.kind !== 'memory',
  )?.result
}

/** Throws if the track's own code failed, so that the student is not charged for it. */
export async function requireSoundTrack(assignment: Assignment, run: Run): Promise<void> {
  const { failure, origin } = trackFailure(assignment, run) ?? {}
  if (!failure) return
  const { exercise, compiler } = assignment
  const message =
    failure.kind === 'import'
      ? `There is nothing to import as ${failure.message}.`
      : failure.message || `The exercise's own code reached the ${failure.kind} limit.`
  const named = Object.keys(exercise.sources).find((path) => message.includes(path))
  const path = origin?.file ?? named ?? ''
  const text = exercise.sources[path] ?? ''
  const offset = origin && offsetOf(origin, await compiler.transpile(path, text), text)
  throw new TrackError([
    {
      file: join(exercise.folder, path),
      message,
      ...(offset !== undefined && { line: lineAt(text, offset) }),
    },
  ])
}

/** The fault in mentor.yaml behind a message that did not render, if the message is from there. */
export function wordingFault(
  { exercise }: Assignment,
  { template, message }: WordingError,
): TrackError | undefined {
  const { mistakes, bans, advice, praise } = exercise.mentor
  const [id] =
    [mistakes, bans, advice, praise]
      .flatMap((each) => Object.entries<Wording>(each))
      .find(([, wording]) => wording.message === template) ?? []
  if (id === undefined) return undefined
  const file = join(exercise.folder, '.meta', 'mentor.yaml')
  const text = readTrackFile(file)
  const line = lineAt(text, Math.max(0, text.indexOf(`${id}:`)))
  return new TrackError([
    { file, line, message: `The message of ${id} does not render: ${message}.` },
  ])
}
