import { parseHints, readDocs } from '../track/docs.ts'
import type { Exercise } from '../track/exercise.ts'
import { changeProgress, readProgress, type Result } from './progress.ts'
import type { Workspace } from './workspace.ts'

function furtherHelp({ concepts, slug }: Exercise): string {
  const reading = concepts.map((concept) => `\`kata learn ${concept}\` explains the idea, and `)
  return `${reading[0] ?? ''}\`kata solution ${slug}\` shows the reference.`
}

/** Why no task needs a hint, if none does. */
function noHint({ name, slug }: Exercise, result: Result | undefined): string | undefined {
  if (result?.verdict === 'pass') {
    return `${name} passes, so it needs no hint. \`kata solution ${slug}\` shows the reference.`
  }
  if (result?.verdict === 'error' || (result && result.task === undefined)) {
    return `${name} has an error to fix before a hint can help. Its grade points to it.`
  }
  return undefined
}

/**
 * As Markdown, the hints seen so far and one more, for the `chosen` task or else the one that
 * `result` says needs work. An exercise that is not started has no result.
 */
export function nextHint(
  workspace: Workspace,
  exercise: Exercise,
  result: Result | undefined,
  chosen?: number,
): string {
  const refusal = chosen === undefined ? noHint(exercise, result) : undefined
  if (refusal) return refusal

  const task = chosen ?? result?.task ?? 1
  const sections = parseHints(readDocs(exercise).hints)
  const own = sections.filter((section) => section.task === task)
  const general = sections.filter((section) => section.task === undefined)
  const hints = [...own, ...general].flatMap((section) => section.hints)
  if (hints.length === 0) return `This task has no hints. ${furtherHelp(exercise)}`

  const key = `${exercise.slug}/${task}`
  const count = Math.min((readProgress(workspace).hints.get(key) ?? 0) + 1, hints.length)
  changeProgress(workspace, (progress) => progress.hints.set(key, count))
  return [
    `## ${exercise.name}${own[0] ? `, task ${own[0].heading.replace('.', ':')}` : ''}`,
    ...hints.slice(0, count).map((hint, at) => `**Hint ${at + 1} of ${hints.length}.** ${hint}`),
    count < hints.length
      ? 'Ask again for the next hint.'
      : `That is the last hint. ${furtherHelp(exercise)}`,
  ].join('\n\n')
}
