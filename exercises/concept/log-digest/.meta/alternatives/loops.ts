interface Entry {
  path: string
  status: number
  ms: number
}

export function failedPaths(entries: readonly Entry[]): string[] {
  const paths: string[] = []
  for (const entry of entries) {
    if (entry.status >= 500) paths.push(entry.path)
  }
  return paths
}

export function slowest(entries: readonly Entry[], count: number): string[] {
  const ranked = [...entries].sort((a, b) => b.ms - a.ms)
  const lines: string[] = []
  for (const entry of ranked) {
    if (lines.length === count) break
    lines.push(entry.path + ' ' + entry.ms + 'ms')
  }
  return lines
}

export function listPaths(entries: readonly Entry[]): string {
  const paths: string[] = []
  for (const { path } of entries) {
    if (!paths.includes(path)) paths.push(path)
  }
  return paths.sort().join(', ')
}

export function slowerThan(limit: number): (entries: readonly Entry[]) => Entry[] {
  return function step(entries: readonly Entry[]): Entry[] {
    const slow: Entry[] = []
    for (const entry of entries) {
      if (entry.ms > limit) slow.push(entry)
    }
    return slow
  }
}

export function digest(entries: readonly Entry[], limit: number): string {
  if (entries.every((entry) => entry.ms <= limit)) return 'All fast'
  return 'Slow: ' + listPaths(slowerThan(limit)(entries))
}
