// The review page bundles this file, so it must not import from Node.
import type { Comment, Grade } from '../grade.ts'

/** A message's first paragraph, and the rest. The evidence is shown between the two. */
export function splitMessage(message: string): [headline: string, rest: string] {
  const end = message.indexOf('\n\n')
  // A mentor's note may open with a code block, which has to stay whole.
  if (end < 0 || /^ {0,3}(```|~~~)/m.test(message.slice(0, end))) return [message, '']
  return [message.slice(0, end), message.slice(end + 2)]
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}

/** A comment in one line that can stand alone, so it names its task. */
export function headlineOf({ message, task }: Comment): string {
  const headline = oneLine(splitMessage(message)[0])
  return task === undefined || /\btask \d|^your solution/i.test(headline)
    ? headline
    : `Task ${task}: ${headline}`
}

export function exampleText({ call, expected, received }: NonNullable<Comment['example']>): string {
  return `${call}\nexpected  ${expected}\nreceived  ${received}`
}

/** The path of the file that a comment is about, starting where the submission's path does. */
export function pathOf({ submission }: Grade, { file }: Comment): string {
  const path = submission.replaceAll('\\', '/')
  return file === undefined ? path : path.replace(/[^/]*$/, () => file)
}

/** A comment with its evidence, for a place that shows neither colour nor Markdown. */
export function commentText({ kind, message, file, line, excerpt, example }: Comment): string {
  if (kind === 'note') return `From your mentor:\n\n${message}`
  const [headline, rest] = splitMessage(message)
  const place = line === undefined ? '' : `${file}:${line}${excerpt ? `: ${excerpt.trim()}` : ''}`
  return [headline, place, example && exampleText(example), rest].filter(Boolean).join('\n\n')
}

/** What most needs saying about a Grade that does not pass. */
export function firstProblem({ comments }: Grade): Comment | undefined {
  return comments.find(({ type }) => type === 'essential')
}
