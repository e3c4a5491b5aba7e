import pc from 'picocolors'
import type { Display } from '../test-runner/report/display.ts'
import { plainText } from '../test-runner/report/plain-text.ts'
import { wrap } from '../test-runner/report/wrap.ts'
import type { ExerciseEntry } from '../track/track.ts'
import type { Standing } from './standings.ts'

const marks = { done: '✓', started: '…', todo: '·', missing: '?' }

export function doneCount(all: readonly Standing[]): number {
  return all.filter(({ status }) => status === 'done').length
}

function statusText({ status, score }: Standing): string {
  if (status === 'started' && score.possible > 1) return `${score.earned} of ${score.possible}`
  return status === 'todo' ? '' : status
}

function topicText({ kind, concepts, difficulty }: ExerciseEntry): string {
  if (kind === 'concept') return `teaches ${concepts.join(', ')}`
  return difficulty === undefined ? 'practice' : `practice, difficulty ${difficulty}`
}

/** One line an exercise. What it is about is left out where the terminal is too narrow. */
export function listRows(all: readonly Standing[], { color, width }: Display): string[] {
  const { green, yellow, dim, red } = pc.createColors(color)
  const paint = { done: green, started: yellow, todo: dim, missing: red }
  const longest = (texts: string[]): number => Math.max(...texts.map(({ length }) => length))
  const slugs = longest(all.map(({ entry }) => entry.slug))
  const statuses = longest(all.map(statusText))
  const fits = slugs + statuses + longest(all.map(({ entry }) => topicText(entry))) + 6 <= width
  return all.map((standing) => {
    const { entry, status } = standing
    const cells = [entry.slug.padEnd(slugs), statusText(standing).padEnd(statuses)].filter(Boolean)
    if (fits) cells.push(dim(plainText(topicText(entry))))
    return `${paint[status](marks[status])} ${cells.join('  ').trimEnd()}`
  })
}

export function listText(
  all: readonly Standing[],
  next: ExerciseEntry | undefined,
  display: Display,
): string {
  const closing = [
    `${doneCount(all)} of ${all.length} exercises done.`,
    next && `Next: kata watch ${next.slug}`,
    all.some(({ status }) => status === 'missing') && 'To get the missing ones: kata update',
  ]
  const lines = closing.flatMap((line) => (line ? wrap(line, display.width) : []))
  return [...listRows(all, display), '', ...lines].join('\n')
}

/** `kata list --json`, as docs/students.md describes it. */
export function listJson(all: readonly Standing[], next: ExerciseEntry | undefined): string {
  const exercises = all.map(({ entry: { slug, name, kind }, status, score }) => ({
    slug,
    name,
    kind,
    status,
    score,
  }))
  return JSON.stringify({ version: 1, next: next?.slug ?? null, exercises })
}
