interface Settings {
  volume?: number
  autoplay?: boolean
  lockAfterMinutes?: number
  theme?: string
  quietFrom?: number
  quietUntil?: number
}

export function volumeOf({ volume = 50 }: Settings): number {
  return volume
}

export function isAutoplayOn(user: Settings, account: Settings): boolean {
  for (const { autoplay } of [user, account]) {
    if (autoplay !== undefined) return autoplay
  }
  return true
}

export function lockAfterSeconds({ lockAfterMinutes }: Settings): number | undefined {
  return lockAfterMinutes === undefined ? undefined : lockAfterMinutes * 60
}

export function accentColor(
  settings: Settings,
  themes: readonly { name: string; accent?: string }[],
): string | undefined {
  for (const theme of themes) {
    if (theme.name === settings.theme) return theme.accent
  }
  return undefined
}

export function describeQuietHours({ quietFrom, quietUntil }: Settings): string {
  if (quietFrom === undefined || quietUntil === undefined) return 'off'
  return `${quietFrom}:00 to ${quietUntil}:00`
}
