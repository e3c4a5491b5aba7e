import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Maybe } from 'katafold/extras'
import type { Settings, Theme } from './exemplar.ts'

const someOf = (fields: {
  [Field in keyof Settings]: fc.Arbitrary<Settings[Field]>
}): fc.Arbitrary<Settings> =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true }) as fc.Arbitrary<Settings>

const autoplay = fc.constantFrom<Settings[]>(
  {},
  { autoplay: true },
  { autoplay: false },
  { autoplay: undefined },
)
const hour = fc.constantFrom(22, 7, 0, undefined)
const themes = fc.shuffledSubarray<Theme>([
  { name: 'sea', accent: 'teal' },
  { name: 'sun', accent: 'gold' },
  { name: 'plain' },
])

const chosen = (settings: Settings, themes: readonly Theme[]): Maybe<Theme> =>
  themes.find(({ name }) => name === settings.theme)
const span = (from: unknown, until: unknown): string => `${from}:00 to ${until}:00`
const padded = (hour: number): string => `${hour}`.padStart(2, '0')

export const volumeOf: Probe<[Settings]> = {
  input: fc.tuple(someOf({ volume: fc.constantFrom(80, 0, 1, 100, undefined) })),
  mistakes: {
    'muted-becomes-default': ({ volume }) => volume || 50,
    'volume-has-no-default': ({ volume }) => volume,
    'missing-volume-is-zero': ({ volume }) => volume ?? 0,
    'always-default-volume': () => 50,
    'undefined-volume-counts': (settings) => ({ volume: 50, ...settings }).volume,
  },
}

export const isAutoplayOn: Probe<[Settings, Settings]> = {
  input: fc.tuple(autoplay, autoplay),
  mistakes: {
    'autoplay-always-on': () => true,
    'users-off-never-counts': (user, account) => user.autoplay || (account.autoplay ?? true),
    'account-beats-user': (user, account) => account.autoplay ?? user.autoplay ?? true,
    'autoplay-defaults-to-off': (user, account) => user.autoplay ?? account.autoplay ?? false,
    'autoplay-has-no-default': (user, account) => user.autoplay ?? account.autoplay,
    'ignores-the-account': (user) => user.autoplay ?? true,
    'either-off-wins': (user, account) => user.autoplay !== false && account.autoplay !== false,
    'undefined-hides-account': (user, account) => ({ ...account, ...user }).autoplay ?? true,
  },
}

export const lockAfterSeconds: Probe<[Settings]> = {
  input: fc.tuple(someOf({ lockAfterMinutes: fc.constantFrom(1, 0, 2, 15, undefined) })),
  mistakes: {
    'zero-minutes-is-missing': ({ lockAfterMinutes: minutes }) =>
      minutes ? minutes * 60 : undefined,
    'missing-timer-is-zero': ({ lockAfterMinutes: minutes }) => (minutes ?? 0) * 60,
    'missing-timer-is-nan': ({ lockAfterMinutes: minutes }) => Number(minutes) * 60,
    'stays-in-minutes': ({ lockAfterMinutes: minutes }) => minutes,
  },
}

export const accentColor: Probe<[Settings, Theme[]]> = {
  input: fc.tuple(someOf({ theme: fc.constantFrom('sea', 'sun', 'plain', 'night') }), themes),
  mistakes: {
    'returns-the-theme': chosen,
    'missing-accent-is-blank': (settings, themes) => chosen(settings, themes)?.accent ?? '',
    'falls-back-on-first-theme': (settings, themes) =>
      (chosen(settings, themes) ?? themes[0])?.accent,
    'checks-first-theme-only': (settings, themes) => chosen(settings, themes.slice(0, 1))?.accent,
    'ignores-the-choice': (_settings, themes) => themes[0]?.accent,
  },
}

export const describeQuietHours: Probe<[Settings]> = {
  input: fc.tuple(someOf({ quietFrom: hour, quietUntil: hour })),
  mistakes: {
    'midnight-is-missing': ({ quietFrom: from, quietUntil: until }) =>
      from && until ? span(from, until) : 'off',
    'one-hour-is-enough': ({ quietFrom: from, quietUntil: until }) =>
      from === undefined && until === undefined ? 'off' : span(from, until),
    'missing-hour-is-midnight': ({ quietFrom: from, quietUntil: until }) =>
      span(from ?? 0, until ?? 0),
    'never-off': ({ quietFrom: from, quietUntil: until }) => span(from, until),
    'off-is-undefined': ({ quietFrom: from, quietUntil: until }) => Maybe.map2(from, until, span),
    'pads-the-hours': ({ quietFrom: from, quietUntil: until }) =>
      Maybe.map2(from, until, (a, b) => span(padded(a), padded(b))) ?? 'off',
  },
}
