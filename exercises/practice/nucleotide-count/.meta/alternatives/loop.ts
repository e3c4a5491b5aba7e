export function nucleotideCounts(strand: string): Record<string, number> {
  const counts: Record<string, number> = { A: 0, C: 0, G: 0, T: 0 }
  for (const letter of strand) {
    if (!Object.hasOwn(counts, letter)) throw new Error('Invalid nucleotide in strand')
    counts[letter] += 1
  }
  return counts
}
