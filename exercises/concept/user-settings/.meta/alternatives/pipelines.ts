import { Maybe, pipe } from 'katafold/extras'

type Settings = Partial<{
  volume: number
  autoplay: boolean
  lockAfterMinutes: number
  theme: string
  quietFrom: number
  quietUntil: number
}>
type Theme = { name: string; accent?: string }

export const volumeOf = (settings: Settings): number => Maybe.withDefault(settings.volume, 50)

export const isAutoplayOn = (user: Settings, account: Settings): boolean =>
  pipe(user.autoplay, Maybe.withDefault(account.autoplay), Maybe.withDefault(true))

export const lockAfterSeconds = (settings: Settings): Maybe<number> =>
  pipe(
    settings.lockAfterMinutes,
    Maybe.map((minutes) => minutes * 60),
  )

export const accentColor = (settings: Settings, themes: readonly Theme[]): Maybe<string> =>
  pipe(
    settings.theme,
    Maybe.andThen((name) => themes.find((theme) => theme.name === name)),
    Maybe.andThen((theme) => theme.accent),
  )

export const describeQuietHours = (settings: Settings): string =>
  pipe(
    settings.quietFrom,
    Maybe.andThen((from) => Maybe.map(settings.quietUntil, (until) => `${from}:00 to ${until}:00`)),
    Maybe.withDefault('off'),
  )
