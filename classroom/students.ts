import { slugOfFile } from '../test-runner/locate.ts'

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

/** Drops what Moodle, Blackboard and Canvas add to a name, which can differ from file to file. */
function withoutPlatformMarks(segment: string): string {
  return segment
    .replace(/_assignsubmission_file(_.*)?$|_attempt_\d{4}-[\d-]+(_.*)?$/, '')
    .replace(/^([a-z]+)_(?:LATE_)?(\d+)_\d{3,}(?:_.*)?$/, '$1_$2')
    .replace(/\.zip$/i, '')
}

function ownerOf({ submission, exercise }: Work): string[] {
  const segments = segmentsOf(submission)
  const prefix = namePrefix(segments.pop() ?? '', exercise)
  const owner = [...segments.filter((folder) => folder !== exercise), prefix]
  const named = owner.map(withoutPlatformMarks).filter(Boolean)
  return named.length > 0 ? named : ['student']
}

/** Students' names by submission path: the part of each path that tells the students apart. */
export function studentsOf(works: readonly Work[]): Map<string, string> {
  const owners = withoutCommonStart(works.map(ownerOf))
  // A file that lies loose among the students' own would put the class's folder in every name.
  const [top] = owners[0] ?? []
  const isLoose =
    owners.every(([first]) => first === top) && owners.some(({ length }) => length > 1)
  const distinct = isLoose
    ? owners.map(([, ...rest], at) =>
        rest.length > 0 ? rest : segmentsOf(works[at].submission).slice(-1),
      )
    : owners
  const fromEnd = distinct.map((owner) => owner.toReversed())
  const names = withoutCommonStart(fromEnd).map((owner) => owner.toReversed().join('/'))
  return new Map(works.map(({ submission }, index) => [submission, names[index] ?? submission]))
}

/** The order of every report. It is the same in every locale. */
export function bySubmission(a: Pick<Work, 'submission'>, b: Pick<Work, 'submission'>): number {
  return a.submission < b.submission ? -1 : Number(a.submission > b.submission)
}
