import { Dict } from 'katafold/extras'

type Flag = { owner: string; rollout: number; lastDay?: number }
type Flags = Dict<string, Flag>

export function dropExpired(flags: Flags, today: number): Flags {
  let kept = flags
  for (const [name, days] of daysLeft(flags, today)) {
    if (days < 0) kept = Dict.remove(kept, name)
  }
  return kept
}

export function retire(flags: Flags, names: readonly string[]): Flags {
  const kept = new Map(flags)
  for (const name of names) kept.delete(name)
  return Dict.fromList(kept)
}

export function forBrowser(flags: Flags, allowed: readonly string[]): Flags {
  let kept: Flags = Dict.empty()
  for (const name of allowed) {
    const flag = Dict.get(flags, name)
    if (flag) kept = Dict.insert(kept, name, flag)
  }
  return kept
}

export function daysLeft(flags: Flags, today: number): Dict<string, number> {
  const days: [string, number][] = []
  for (const [name, { lastDay }] of flags) {
    if (lastDay !== undefined) days.push([name, lastDay - today])
  }
  return Dict.fromList(days)
}

export function isRollingOut(flags: Flags): boolean {
  for (const [, flag] of flags) {
    if (flag.rollout % 100 !== 0) return true
  }
  return false
}

export function nextCleanup(flags: Flags, owner: string): string | undefined {
  for (const [name, flag] of flags) {
    if (flag.owner === owner && flag.rollout === 100) return name
  }
  return undefined
}
