export const nucleotideCounts = (strand: string): Record<'A' | 'C' | 'G' | 'T', number> => {
  if (/[^ACGT]/.test(strand)) throw new RangeError('Invalid nucleotide in strand')
  const [A, C, G, T] = [...'ACGT'].map(
    (wanted) => [...strand].filter((letter) => letter === wanted).length,
  )
  return { T, G, C, A }
}
