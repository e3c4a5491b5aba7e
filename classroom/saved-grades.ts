import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod/mini'
import type { Grade } from '../test-runner/grade.ts'
import { requirePath } from '../test-runner/locate.ts'
import { UsageError } from '../track/errors.ts'
import { readText } from '../track/text.ts'
import { bySubmission } from './students.ts'

const text = z.optional(z.string())
const count = z.int().check(z.minimum(0))
const taskId = count.check(z.maximum(1000))

const savedGrade = z.object({
  version: z.literal(1),
  exercise: z.string(),
  submission: z.string(),
  trackVersion: z.string(),
  seed: z.number(),
  verdict: z.enum(['pass', 'fail', 'error']),
  score: z.object({ earned: count, possible: count }),
  tasks: z.array(
    z.object({
      id: taskId,
      title: z.string(),
      status: z.enum(['pass', 'fail', 'todo', 'timeout']),
    }),
  ),
  tests: z.array(
    z.object({
      name: z.string(),
      task: taskId,
      hidden: z.boolean(),
      status: z.enum(['pass', 'fail', 'timeout', 'skipped']),
      message: text,
      output: text,
    }),
  ),
  output: text,
  comments: z.array(
    z.object({
      id: z.string(),
      kind: z.enum(['compile', 'crash', 'limit', 'mistake', 'example', 'rule', 'note']),
      type: z.enum(['essential', 'actionable', 'informative', 'celebratory']),
      message: z.string(),
      task: z.optional(taskId),
      file: text,
      line: z.optional(count),
      column: z.optional(count),
      excerpt: text,
      example: z.optional(
        z.object({ call: z.string(), expected: z.string(), received: z.string() }),
      ),
    }),
  ),
}) satisfies z.ZodMiniType<Grade>

function parseGrade(line: string, place: string): Grade {
  const refuse = (why: string): never => {
    throw new UsageError(`${place} ${why}: save the Grades again with kata grade --format json.`)
  }
  let value: unknown
  try {
    value = JSON.parse(line)
  } catch {
    refuse('is not a line of JSON, or was cut short')
  }
  const [issue] = savedGrade.safeParse(value).error?.issues ?? []
  if (issue?.path[0] === 'version') refuse('is not a version 1 Grade')
  if (issue) refuse(`is not a Grade (see "${issue.path.join('.')}")`)
  // The value itself, so that its fields keep their order and later ones are not dropped.
  return value as Grade
}

function filesOf(path: string): string[] {
  requirePath(path)
  if (!statSync(path).isDirectory()) return [path]
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' }).toSorted()
  return names.filter((name) => /\.(json|jsonl|ndjson)$/.test(name)).map((name) => join(path, name))
}

/**
 * Joins files of Grades, or folders of them, in submission order. Where a submission has several
 * Grades that differ, the last one counts, and it is named in `replaced`.
 */
export function readGrades(paths: readonly string[]): { grades: Grade[]; replaced: string[] } {
  const grades = new Map<string, Grade>()
  const replaced = new Set<string>()
  for (const file of paths.flatMap(filesOf)) {
    for (const [index, line] of readText(file).split('\n').entries()) {
      if (line.trim() === '') continue
      const grade = parseGrade(line, `${file}:${index + 1}`)
      const key = JSON.stringify([grade.submission, grade.exercise])
      const earlier = grades.get(key)
      if (earlier && JSON.stringify(earlier) !== JSON.stringify(grade))
        replaced.add(grade.submission)
      grades.set(key, grade)
    }
  }
  return { grades: [...grades.values()].toSorted(bySubmission), replaced: [...replaced] }
}
