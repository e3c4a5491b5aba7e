import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseHints } from '../docs.ts'
import type { Fault } from '../errors.ts'
import type { Task } from '../exercise.ts'
import { generateIntroduction } from '../introduction.ts'
import { readTrackFile, type ConceptEntry, type ExerciseEntry, type Track } from '../track.ts'
import { faultsIn, faultsOf, readData, repeated } from './faults.ts'
import { conceptLinks, conceptManifest, exerciseManifest } from './manifests.ts'
import { checkMarkdown } from './markdown.ts'

const hintSteps = 3

export function checkConcept({ folder }: ConceptEntry): Fault[] {
  return [
    ...['introduction.md', 'about.md'].flatMap((name) => checkMarkdown(join(folder, name))),
    ...faultsOf(() => (readData(join(folder, 'links.json'), conceptLinks), [])),
    ...faultsOf(() => (readData(join(folder, '.meta', 'config.json'), conceptManifest), [])),
  ]
}

function manifestFaults({ folder, kind }: ExerciseEntry): Fault[] {
  const file = join(folder, '.meta', 'config.json')
  const { files, authors = [], contributors = [] } = readData(file, exerciseManifest)
  const paths = Object.values(files).flat()
  const reference = kind === 'concept' ? 'exemplar' : 'example'
  return faultsIn(file, [
    kind === 'concept' && authors.length === 0 && 'A concept exercise needs an author.',
    !files[reference]?.length && `files.${reference} must name the reference solution.`,
    ...repeated([...authors, ...contributors]).map(
      (handle) => `${handle} is both an author and a contributor.`,
    ),
    ...repeated(paths).map((path) => `${path} is listed twice under files.`),
    ...paths.map(
      (path) =>
        !existsSync(join(folder, path)) && `${path} is listed under files, and does not exist.`,
    ),
  ])
}

function introductionFaults(track: Track, { folder }: ExerciseEntry, fix: boolean): Fault[] {
  const file = join(folder, '.docs', 'introduction.md')
  if (!existsSync(`${file}.tpl`)) return []
  const wanted = generateIntroduction(track, `${file}.tpl`)
  if (existsSync(file) && readTrackFile(file) === wanted) return []
  if (fix) writeFileSync(file, wanted)
  return faultsIn(file, [!fix && 'This is out of date with its template: run kata check --fix.'])
}

/** A concept exercise has a heading for each task, in its instructions and in its hints. */
function taskFaults({ folder, kind }: ExerciseEntry, tasks: readonly Task[]): Fault[] {
  const [instructions = '', hints = ''] = ['instructions.md', 'hints.md'].map((name) =>
    join(folder, '.docs', name),
  )
  const headings = parseHints(readTrackFile(instructions)).filter(({ task }) => task !== undefined)
  const numbered = headings.map(({ task }) => task).join() === tasks.map(({ id }) => id).join()
  const wanted = kind === 'concept' ? headings.map(({ heading }) => heading) : ['General']
  const sections = parseHints(readTrackFile(hints))
  const count = (name: string): number =>
    sections.find(({ heading }) => heading === name)?.hints.length ?? 0
  return [
    ...faultsIn(instructions, [
      kind === 'concept' &&
        !numbered &&
        `There must be a heading "## N. Title" for each of the ${tasks.length} tasks, in order.`,
      kind === 'practice' &&
        tasks.length > 1 &&
        'A practice exercise is one task: put its functions in one list in custom.tasks.',
    ]),
    ...faultsIn(hints, [
      ...wanted.map(
        (name) =>
          count(name) < hintSteps &&
          `"## ${name}" needs ${hintSteps} hints, and has ${count(name)}.`,
      ),
      ...sections.map(
        ({ heading }) =>
          ![...wanted, 'General'].includes(heading) &&
          `"## ${heading}" is neither General nor a task's heading.`,
      ),
    ]),
  ]
}

/** Checks an exercise's manifest and pages. `fix` writes its introduction again if it is stale. */
export function checkExerciseFolder(
  track: Track,
  entry: ExerciseEntry,
  tasks: readonly Task[] | undefined,
  fix: boolean,
): Fault[] {
  const { folder, kind } = entry
  const introduction = faultsOf(() => introductionFaults(track, entry, fix))
  const pages = ['.docs/introduction.md', '.docs/instructions.md', '.docs/hints.md']
    .map((path) => join(folder, path))
    .filter(
      (file, index) =>
        index > 0 || (introduction.length === 0 && (kind === 'concept' || existsSync(file))),
    )
  const design = join(folder, '.meta', 'design.md')
  return [
    ...faultsOf(() => manifestFaults(entry)),
    ...introduction,
    ...pages.flatMap(checkMarkdown),
    ...faultsIn(design, [!existsSync(design) && 'This file is missing.']),
    ...(tasks ? faultsOf(() => taskFaults(entry, tasks)) : []),
  ]
}
