import { Dict } from 'katafold/extras'

type Version = readonly [number, number, number]
type Board = Dict<Version, string>

export function parseVersion(text: string): Version {
  const parts = text.split('.')
  return [parseInt(parts[0], 10), parseInt(parts[1], 10), parseInt(parts[2], 10)]
}

export function buildBoard(releases: readonly (readonly [string, string])[]): Board {
  let board: Board = Dict.empty()
  for (const [text, title] of releases) board = Dict.insert(board, parseVersion(text), title)
  return board
}

export function changelog(board: Board): string[] {
  const lines: string[] = []
  for (const [[major, minor, patch], title] of board)
    lines.unshift(`${major}.${minor}.${patch} ${title}`)
  return lines
}

export function latestOf(board: Board, major: number): Version | undefined {
  let latest: Version | undefined
  for (const [version] of board) {
    if (version[0] === major) latest = version
  }
  return latest
}

function isNewer(a: Version, b: Version): boolean {
  for (let part = 0; part < 3; part++) {
    if (a[part] !== b[part]) return a[part] > b[part]
  }
  return false
}

export function upgradesFrom(board: Board, installed: Version): Version[] {
  const upgrades: Version[] = []
  for (const [version] of board) {
    if (isNewer(version, installed)) upgrades.push(version)
  }
  return upgrades
}
