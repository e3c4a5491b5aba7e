// A browser may refuse storage. The site then works without remembering.
const prefix = 'katafold:1:'

export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(prefix + name) ?? undefined
  } catch {
    return undefined
  }
}

/** Says whether it was stored. */
export function remember(name: string, text: string): boolean {
  try {
    localStorage.setItem(prefix + name, text)
    return true
  } catch {
    return false
  }
}
