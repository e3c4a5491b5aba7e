import { Maybe } from 'katafold/extras'

export interface Settings {
  readonly volume?: number
  readonly autoplay?: boolean
  readonly lockAfterMinutes?: number
  readonly theme?: string
  readonly quietFrom?: number
  readonly quietUntil?: number
}

export interface Theme {
  readonly name: string
  readonly accent?: string
}

/** Task 1: the volume, or 50 if it is missing. */
export function volumeOf(settings: Settings): number {
  return settings.volume ?? 50
}

/** Task 2: the user's choice, else the account's, else on. */
export function isAutoplayOn(user: Settings, account: Settings): boolean {
  return user.autoplay ?? account.autoplay ?? true
}

/** Task 3: the lock timer in seconds, if there is one. */
export function lockAfterSeconds(settings: Settings): Maybe<number> {
  return Maybe.map(settings.lockAfterMinutes, (minutes) => minutes * 60)
}

/** Task 4: the accent of the chosen theme, if there is one. */
export function accentColor(settings: Settings, themes: readonly Theme[]): Maybe<string> {
  const chosen = Maybe.andThen(settings.theme, (name) =>
    themes.find((theme) => theme.name === name),
  )
  return chosen?.accent
}

/** Task 5: the quiet hours, as in '22:00 to 7:00', or 'off'. */
export function describeQuietHours(settings: Settings): string {
  const hours = Maybe.map2(
    settings.quietFrom,
    settings.quietUntil,
    (from, until) => `${from}:00 to ${until}:00`,
  )
  return Maybe.withDefault(hours, 'off')
}
