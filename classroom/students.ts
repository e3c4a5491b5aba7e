import { slugOfFile } from '../test-runner/locate.ts'
import { parseDownload } from './downloads.ts'

interface Work {
  readonly submission: string
  readonly exercise: string
}

export function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.')
}

/** Each list without the first items that all of them share, but never emptied. */
export function withoutCommonStart(lists: readonly (readonly string[])[]): string[][] {
  const [first = []] = lists
  const shared = first.findIndex((item, index) =>
    lists.some((list) => list[index] !== item || index === list.length - 1),
  )
  return lists.map((list) => list.slice(Math.max(shared, 0)))
}

/** What a file's name says beyond its exercise: `ada_17` for `ada_17_top-scorers (1).ts`. */
export function namePrefix(name: string, slug: string): string {
  if (slugOfFile(name, [slug]) === undefined) return name.replace(/\.ts$/i, '')
  const upToSlug = new RegExp(`^(.*)${slug.replaceAll('-', '[-_ ]?')}`, 'is')
  return upToSlug.exec(name)?.[1]?.replace(/[-_ .]+$/, '') ?? ''
}

function ownerOf({ submission, exercise }: Work): string[] {
  const segments = segmentsOf(submission)
  const prefix = namePrefix(segments.pop() ?? '', exercise)
  const owner = [...segments.filter((folder) => folder !== exercise), prefix]
  const named = owner.map((name) => name.replace(/\.zip$/i, '')).filter(Boolean)
  return named.length > 0 ? named : ['student']
}

/** The names that would have two solutions to one exercise, and so may be several people. */
function ambiguous(works: readonly Work[], names: readonly string[]): Set<string> {
  const seen = new Set<string>()
  const twice = names.filter((name, at) => {
    const key = `${works[at].exercise}/${name}`
    return seen.has(key) || !seen.add(key)
  })
  return new Set(twice)
}

/** Owners without what a platform adds to each file, unless that merges `cs_26_001` and `cs_26_002`. */
function ownersOf(works: readonly Work[]): string[][] {
  const full = works.map(ownerOf)
  const short = full.map((owner) => owner.map((name) => parseDownload(name)?.student ?? name))
  const names = short.map((owner) => owner.join('/'))
  const merged = ambiguous(works, names)
  return names.map((name, at) => (merged.has(name) ? full[at] : short[at]))
}

/** Students' names by submission path: the part of each path that tells the students apart. */
export function studentsOf(works: readonly Work[]): Map<string, string> {
  const owners = withoutCommonStart(ownersOf(works))
  // A file that lies loose among the students' own would put the class's folder in every name.
  const [top] = owners[0] ?? []
  const isLoose =
    owners.every(([first]) => first === top) && owners.some(({ length }) => length > 1)
  const distinct = isLoose
    ? owners.map(([, ...rest], at) =>
        rest.length > 0 ? rest : segmentsOf(works[at].submission).slice(-1),
      )
    : owners
  // Where the top folders tell the students apart, what lies below them is each student's affair.
  const tops = distinct.map(([first]) => first)
  const fromEnd = distinct.map((owner) => owner.toReversed())
  const below = withoutCommonStart(fromEnd).map((owner) => owner.toReversed().join('/'))
  const names = ambiguous(works, tops).size === 0 ? tops : below
  return new Map(works.map(({ submission }, index) => [submission, names[index] ?? submission]))
}

/** The order of every report. It is the same in every locale. */
export function bySubmission(a: Pick<Work, 'submission'>, b: Pick<Work, 'submission'>): number {
  return a.submission < b.submission ? -1 : Number(a.submission > b.submission)
}
