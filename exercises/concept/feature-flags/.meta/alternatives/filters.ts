import { Dict, pipe } from 'katafold/extras'

type Flag = { owner: string; rollout: number; lastDay?: number }
type Flags = Dict<string, Flag>

export const dropExpired = (flags: Flags, today: number): Flags =>
  Dict.filter(flags, (flag) => (flag.lastDay ?? Infinity) >= today)

export const retire = (flags: Flags, names: readonly string[]): Flags =>
  Dict.filter(flags, (_, name) => !names.includes(name))

export const forBrowser = (flags: Flags, allowed: readonly string[]): Flags =>
  Dict.diff(flags, retire(flags, allowed))

export const daysLeft = (flags: Flags, today: number): Dict<string, number> =>
  pipe(
    flags,
    Dict.map((flag) => (flag.lastDay ?? Infinity) - today),
    Dict.filter((days) => Number.isFinite(days)),
  )

export const isRollingOut = (flags: Flags): boolean =>
  !Dict.all(flags, (flag) => flag.rollout === 0 || flag.rollout === 100)

export const nextCleanup = (flags: Flags, owner: string): string | undefined =>
  Dict.keys(Dict.filter(flags, (flag) => flag.owner === owner && flag.rollout >= 100)).at(0)
