import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { nearest, UsageError } from '../track/errors.ts'
import type { ExerciseEntry, Track } from '../track/track.ts'

/** A solution file, and the exercise that it solves. */
export interface Located {
  readonly path: string
  readonly entry: ExerciseEntry
}

/**
 * The exercise that a file's name says it solves, as people and course platforms name files:
 * `Top-Scorers.ts`, `top-scorers (1).ts`, `student17_4821_top-scorers-2.ts`. The longest slug wins.
 */
export function slugOfFile(path: string, slugs: readonly string[]): string | undefined {
  const name = basename(path).toLowerCase()
  const copyMarks = String.raw`(?:[ _-]*(?:\(\d+\)|\d+|copy)){0,3}`
  const named = (slug: string): boolean =>
    new RegExp(`(^|[^a-z0-9])${slug.replaceAll('-', '[-_ ]?')}${copyMarks}\\.ts$`).test(name)
  return slugs.filter(named).toSorted((a, b) => b.length - a.length)[0]
}

/** Throws a UsageError, with the nearest name that does exist, unless `path` exists. */
export function requirePath(path: string): void {
  if (existsSync(path)) return
  const parent = dirname(path)
  requirePath(parent)
  const close = statSync(parent).isDirectory()
    ? nearest(basename(path), readdirSync(parent))
    : undefined
  const next =
    close === undefined || close === basename(path)
      ? 'check the path.'
      : `did you mean ${join(parent, close)}?`
  throw new UsageError(`There is no file or folder ${path}: ${next}`)
}

/** The solutions that lie directly in `folder`. A file named exactly `<slug>.ts` hides its copies. */
export function solutionsIn(folder: string, entries: readonly ExerciseEntry[]): Located[] {
  const slugs = entries.map(({ slug }) => slug)
  const names = readdirSync(folder).toSorted()
  return names.flatMap((name) => {
    const slug = slugOfFile(name, slugs)
    const entry = entries.find((each) => each.slug === slug)
    const isCopy = name !== `${slug}.ts` && names.includes(`${slug}.ts`)
    return entry && !isCopy ? [{ path: join(folder, name), entry }] : []
  })
}

/** The solution that a file or an exercise's folder holds. `chosen` overrides the file's name. */
export function locate(path: string, track: Track, chosen?: ExerciseEntry): Located {
  requirePath(path)
  if (statSync(path).isDirectory()) {
    const [found, ...others] = solutionsIn(path, chosen ? [chosen] : track.exercises)
    if (found && others.length === 0) return found
    const problem = found
      ? 'holds several solutions'
      : `holds no ${chosen?.slug ?? '<exercise>'}.ts`
    throw new UsageError(`The folder ${path} ${problem}: name the file to grade.`)
  }
  if (/\.(test|spec)\.ts$/.test(path)) {
    throw new UsageError(`${path} holds tests: did you mean ${path.replace(/\.\w+\.ts$/, '.ts')}?`)
  }
  const slugs = track.exercises.map(({ slug }) => slug)
  const slug = slugOfFile(path, slugs) ?? basename(dirname(resolve(path)))
  const entry = chosen ?? track.exercises.find((each) => each.slug === slug)
  if (entry) return { path, entry }
  const close = nearest(basename(path, '.ts'), slugs)
  throw new UsageError(
    `The name of ${path} does not say which exercise it solves: add --exercise, as in --exercise ${close}.`,
  )
}
