// Exercism's formats in full. ../schemas.ts reads only what grading needs.
import * as z from 'zod/mini'

const text = (longest: number): z.ZodMiniString<string> =>
  z.string().check(z.regex(/\S/, 'must not be blank'), z.maxLength(longest))
const distinct = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniArray<Item> =>
  z
    .array(item)
    .check(z.refine((items) => new Set(items).size === items.length, 'holds a duplicate'))

const slug = text(255).check(z.regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'must be in kebab-case'))
const uuid = z
  .string()
  .check(
    z.regex(
      /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/,
      'must be a lowercase version 4 UUID',
    ),
  )
const name = text(255).check(z.regex(/^(?![a-z])(?!.* [a-z]\w{4})/, 'must be in Title Case'))
const url = z.string().check(z.regex(/^https?:\/\/\S+$/, 'must be an absolute URL'))
const handles = distinct(text(255))
const paths = distinct(text(255))

const tags = Object.entries({
  paradigm:
    'array declarative functional imperative logic object_oriented procedural stack_oriented',
  typing: 'static dynamic gradual strong weak',
  execution_mode: 'compiled interpreted',
  platform: 'windows mac linux ios android web',
  runtime: 'standalone_executable language_specific clr jvm beam wasmtime',
  used_for:
    'artificial_intelligence backends cross_platform_development embedded_systems financial_systems frontends games guis mobile robotics scientific_calculations scripts web_development',
}).flatMap(([group, values]) => values.split(' ').map((value) => `${group}/${value}`))

const entry = {
  uuid,
  slug,
  name,
  prerequisites: distinct(slug),
  status: z.optional(z.enum(['wip', 'beta', 'active', 'deprecated'])),
}

export const trackManifest = z
  .object({
    language: text(255),
    slug,
    active: z.boolean(),
    blurb: text(400),
    version: z.literal(3),
    status: z.object({
      concept_exercises: z.boolean(),
      test_runner: z.boolean(),
      representer: z.boolean(),
      analyzer: z.boolean(),
    }),
    online_editor: z.object({
      indent_style: z.enum(['space', 'tab']),
      indent_size: z.int().check(z.gte(0), z.lte(8)),
    }),
    test_runner: z.optional(z.object({ average_run_time: z.int().check(z.gte(1), z.lte(20)) })),
    concepts: z.array(z.object({ uuid, slug, name })),
    exercises: z.object({
      concept: z.array(z.object({ ...entry, concepts: distinct(slug) })),
      practice: z.array(
        z.object({
          ...entry,
          practices: distinct(slug),
          difficulty: z.int().check(z.gte(1), z.lte(10)),
        }),
      ),
      foregone: z.optional(distinct(slug)),
    }),
    key_features: z.optional(
      z.array(z.object({ title: text(25), content: text(100), icon: slug })).check(z.length(6)),
    ),
    tags: distinct(z.enum(tags)),
  })
  .check(
    z.refine(
      (track) => !track.status.test_runner || track.test_runner !== undefined,
      'needs test_runner.average_run_time',
    ),
  )

export type FullManifest = z.infer<typeof trackManifest>

export const exerciseManifest = z.object({
  blurb: text(350),
  authors: z.optional(handles),
  contributors: z.optional(handles),
  files: z.object({
    solution: paths,
    test: paths,
    exemplar: z.optional(paths),
    example: z.optional(paths),
    editor: z.optional(paths),
    invalidator: z.optional(paths),
  }),
  source_url: z.optional(url),
})

export const conceptManifest = z.object({
  blurb: text(350),
  authors: handles,
  contributors: z.optional(handles),
})

export const conceptLinks = z.array(
  z.object({ url, description: text(1000), icon_url: z.optional(url) }),
)

export const docsManifest = z.object({
  docs: z.array(z.object({ uuid, slug, path: text(255), title: text(255), blurb: text(350) })),
})
