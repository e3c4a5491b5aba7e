import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict, Maybe } from 'katafold/extras'
import type { Flag, Flags } from './exemplar.ts'

const name = fc.constantFrom('chat', 'maps', 'search', 'chat-v2', 'Chat', 'constructor')
const owner = fc.constantFrom('Ann', 'Bo')
const day = fc.constantFrom(1, 2, 0, 3)
const flag: fc.Arbitrary<Flag> = fc
  .tuple(owner, fc.constantFrom(100, 0, 50, 100, 100, 1, 99), fc.constantFrom(undefined, 1, 2, 0))
  .map(([owner, rollout, lastDay]) =>
    lastDay === undefined ? { owner, rollout } : { owner, rollout, lastDay },
  )
const flags: fc.Arbitrary<Flags> = fc
  .array(fc.tuple(name, flag), { maxLength: 6 })
  .map((pairs) => Dict.fromList(pairs))
const names = fc.array(name, { maxLength: 3 })

const countdown = (flags: Flags, today: number): Dict<string, number> =>
  Dict.filterMap(flags, ({ lastDay }) => Maybe.map(lastDay, (day) => day - today))
const isPartial = ({ rollout }: Flag): boolean => rollout > 0 && rollout < 100
const namesWhere = (flags: Flags, test: (flag: Flag) => boolean): string[] =>
  Dict.keys(Dict.filter(flags, test))

export const dropExpired: Probe<[Flags, number]> = {
  input: fc.tuple(flags, day),
  mistakes: {
    'drops-on-last-day': (flags, today) =>
      Dict.removeWhen(flags, ({ lastDay = Infinity }) => lastDay <= today),
    'drops-permanent-flags': (flags, today) =>
      Dict.filter(flags, ({ lastDay = -1 }) => lastDay >= today),
    'permanent-ends-on-day-zero': (flags, today) =>
      Dict.filter(flags, ({ lastDay = 0 }) => lastDay >= today),
    'day-zero-is-permanent': (flags, today) =>
      Dict.filter(flags, ({ lastDay }) => !lastDay || lastDay >= today),
    'keeps-the-expired': (flags, today) =>
      Dict.filter(flags, ({ lastDay = Infinity }) => lastDay < today),
  },
}

export const retire: Probe<[Flags, string[]]> = {
  input: fc.tuple(flags, names),
  mistakes: {
    'keeps-the-retired': (flags, names) => Dict.keepOnly(flags, names),
    'retires-last-name-only': (flags, names) => Dict.removeMany(flags, names.slice(-1)),
    'retires-first-name-only': (flags, names) => Dict.removeMany(flags, names.slice(0, 1)),
  },
}

export const forBrowser: Probe<[Flags, string[]]> = {
  input: fc.tuple(flags, names),
  mistakes: {
    'hides-the-allowed': (flags, allowed) => Dict.removeMany(flags, allowed),
    'empty-list-allows-all': (flags, allowed) =>
      allowed.length === 0 ? flags : Dict.keepOnly(flags, allowed),
    'matches-part-of-name': (flags, allowed) =>
      Dict.filter(flags, (_, name) => allowed.some((part) => name.includes(part))),
  },
}

export const daysLeft: Probe<[Flags, number]> = {
  input: fc.tuple(flags, day),
  mistakes: {
    'countdown-reversed': (flags, today) => Dict.map(countdown(flags, today), (days) => 0 - days),
    'countdown-hides-expired': (flags, today) =>
      Dict.filter(countdown(flags, today), (days) => days >= 0),
    'countdown-hides-zero': (flags, today) =>
      Dict.filter(countdown(flags, today), (days) => days !== 0),
    'countdown-skips-day-zero': (flags, today) =>
      countdown(
        Dict.filter(flags, ({ lastDay }) => lastDay !== 0),
        today,
      ),
    'countdown-lists-permanent': (flags, today) =>
      Dict.map(flags, ({ lastDay = 0 }) => lastDay - today),
  },
}

export const isRollingOut: Probe<[Flags]> = {
  input: fc.tuple(flags),
  mistakes: {
    'needs-every-flag': (flags) => Dict.all(flags, isPartial),
    'counts-full-rollout': (flags) => Dict.any(flags, ({ rollout }) => rollout > 0),
    'counts-zero-rollout': (flags) => Dict.any(flags, ({ rollout }) => rollout < 100),
    'counts-any-flag': (flags) => !Dict.isEmpty(flags),
  },
}

export const nextCleanup: Probe<[Flags, string]> = {
  input: fc.tuple(flags, owner),
  mistakes: {
    'finds-last-match': (flags, owner) =>
      namesWhere(flags, (flag) => flag.owner === owner && flag.rollout === 100).at(-1),
    'ignores-owner': (flags) => namesWhere(flags, (flag) => flag.rollout === 100).at(0),
    'ignores-rollout': (flags, owner) => namesWhere(flags, (flag) => flag.owner === owner).at(0),
    'returns-whole-entry': (flags, owner) =>
      Dict.find(flags, (flag) => flag.owner === owner && flag.rollout === 100),
  },
}
