// What the grader needs from a track's data files. `kata check` holds them to the whole format.
import * as z from 'zod/mini'
import { parseData } from './parse-data.ts'

const names = z._default(z.array(z.string()), [])
const slug = z.string().check(z.regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'must be in kebab-case'))
const inside = z
  .string()
  .check(z.regex(/^(?![\\/]|[a-z]:|(.*[\\/])?\.\.[\\/])/i, 'must be inside the exercise'))

const entry = z.object({
  slug,
  name: z.string(),
  concepts: names,
  practices: names,
  prerequisites: names,
  difficulty: z.optional(z.number()),
  status: z._default(z.enum(['wip', 'beta', 'active', 'deprecated']), 'active'),
})

const trackManifest = z.object({
  slug,
  language: z.string(),
  blurb: z._default(z.string(), ''),
  concepts: z._default(z.array(z.object({ slug, name: z.string() })), []),
  exercises: z.object({
    concept: z._default(z.array(entry), []),
    practice: z._default(z.array(entry), []),
  }),
})

const exerciseManifest = z.object({
  blurb: z._default(z.string(), ''),
  files: z.object({
    solution: z.tuple([inside], inside),
    test: z.tuple([inside], inside),
    exemplar: z.optional(z.array(inside)),
    example: z.optional(z.array(inside)),
    editor: z._default(z.array(inside), []),
  }),
  custom: z.optional(
    z.object({
      tasks: z.optional(z.array(z.array(z.string()).check(z.minLength(1))).check(z.minLength(1))),
    }),
  ),
})

const oneOrMany = z.pipe(
  z.union([z.string(), z.array(z.string())]),
  z.transform((value) => [value].flat()),
)
const wording = { message: z.string(), concept: z.optional(z.string()) }
const rule = { ...wording, in: z.optional(oneOrMany), uses: names, without: names }
const byId = <Item extends z.ZodMiniType>(
  item: Item,
): z.ZodMiniDefault<z.ZodMiniRecord<typeof slug, Item>> => z._default(z.record(slug, item), {})

const mentorData = z.strictObject({
  mistakes: byId(z.strictObject({ ...wording, near: names })),
  bans: byId(z.strictObject(rule)),
  advice: byId(
    z.strictObject({
      ...rule,
      type: z._default(z.enum(['actionable', 'informative']), 'actionable'),
    }),
  ),
  praise: byId(z.strictObject(rule)),
  silence: z._default(z.array(z.strictObject({ rule: z.string(), in: z.optional(oneOrMany) })), []),
})

export type TrackManifest = z.infer<typeof trackManifest>
export type ExerciseManifest = z.infer<typeof exerciseManifest>
export type MentorData = z.infer<typeof mentorData>

export const parseTrackManifest = (file: string, text: string): TrackManifest =>
  parseData(file, text, trackManifest)
export const parseExerciseManifest = (file: string, text: string): ExerciseManifest =>
  parseData(file, text, exerciseManifest)
export const parseMentorData = (file: string, text: string): MentorData =>
  parseData(file, text, mentorData)
