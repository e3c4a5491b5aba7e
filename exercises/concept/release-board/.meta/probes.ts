import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict } from 'katafold/extras'
import type { Board, Version } from './exemplar.ts'

type Release = readonly [text: string, title: string]

const majorPart = fc.constantFrom(1, 2, 1, 0, 10)
const part = fc.constantFrom(0, 1, 2, 10, 9, 1000)
const version: fc.Arbitrary<Version> = fc.oneof(
  { withCrossShrink: true },
  fc.tuple(majorPart, part, part),
  fc.tuple(fc.constant(1), fc.constantFrom(2, 10), fc.constantFrom(0, 1)),
)
const title = fc.constantFrom<string>('Fixes', 'Themes', 'Plugins')
const board: fc.Arbitrary<Board> = fc
  .array(fc.tuple(version, title), { maxLength: 6 })
  .map((pairs) => Dict.fromList(pairs))
const text = version.map((parts) => parts.join('.'))

const parse = (text: string): number[] => text.split('.').map(Number)
const lines = (board: Board): string[] =>
  Dict.toList(board).map(([version, title]) => `${version.join('.')} ${title}`)
const compare = (a: Version, b: Version): number => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]
const withMajor = (board: Board, major: number): Version[] =>
  Dict.keys(board).filter((version) => version[0] === major)
const keeping =
  (isNewer: (a: Version, b: Version) => boolean) =>
  (board: Board, installed: Version): Version[] =>
    Dict.keys(board).filter((version) => isNewer(version, installed))

export const parseVersion: Probe<[string]> = {
  input: fc.tuple(text),
  mistakes: {
    'parts-stay-text': (text) => text.split('.'),
    'one-digit-parts': (text) => [text[0], text[2], text[4]].map(Number),
    'index-as-radix': (text) => text.split('.').map(parseInt),
  },
}

export const buildBoard: Probe<[Release[]]> = {
  input: fc.tuple(fc.array(fc.tuple(text, title), { maxLength: 6 })),
  mistakes: {
    'keys-stay-text': (releases) => Dict.fromList(releases),
    'first-title-stays': (releases) => Dict.mapKeys(Dict.fromList(releases.toReversed()), parse),
    'last-release-only': (releases) => Dict.mapKeys(Dict.fromList(releases.slice(-1)), parse),
  },
}

export const changelog: Probe<[Board]> = {
  input: fc.tuple(board),
  mistakes: {
    'oldest-first': (board) => lines(board),
    'lines-sorted-as-text': (board) => lines(board).toSorted().toReversed(),
    'commas-in-version': (board) =>
      Dict.toList(board)
        .map(([version, title]) => `${version} ${title}`)
        .toReversed(),
  },
}

export const latestOf: Probe<[Board, number]> = {
  input: fc.tuple(board, majorPart),
  mistakes: {
    'finds-the-oldest': (board, major) => withMajor(board, major).at(0),
    'latest-as-text': (board, major) => withMajor(board, major).toSorted().at(-1),
    'ignores-major': (board) => Dict.keys(board).at(-1),
    'accepts-lower-major': (board, major) =>
      Dict.keys(board).findLast((version) => version[0] <= major),
  },
}

export const upgradesFrom: Probe<[Board, Version]> = {
  input: fc.tuple(board, version),
  mistakes: {
    'compares-as-text': keeping((a, b) => a > b),
    'includes-installed': keeping((a, b) => compare(a, b) >= 0),
    'any-part-higher': keeping((a, b) => a.some((part, index) => part > b[index])),
    'no-part-lower': keeping(
      (a, b) => compare(a, b) > 0 && a.every((part, index) => part >= b[index]),
    ),
    'ignores-patch': keeping((a, b) => (a[0] - b[0] || a[1] - b[1]) > 0),
    'upgrades-newest-first': (board, installed) =>
      keeping((a, b) => compare(a, b) > 0)(board, installed).toReversed(),
  },
}
