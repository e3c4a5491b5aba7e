export function count(text: string): Map<string, number> {
  const counts = new Map<string, number>()
  for (const piece of text.toLowerCase().split(/[\s,]+/)) {
    const word = piece.replace(/^\W+|\W+$/g, '')
    if (word !== '') counts.set(word, (counts.get(word) ?? 0) + 1)
  }
  return counts
}
