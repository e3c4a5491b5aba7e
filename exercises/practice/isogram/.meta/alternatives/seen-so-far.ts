export function isIsogram(text: string): boolean {
  const seen = new Set<string>()
  for (const character of text.toUpperCase()) {
    if (character === ' ' || character === '-') continue
    if (seen.has(character)) return false
    seen.add(character)
  }
  return true
}
