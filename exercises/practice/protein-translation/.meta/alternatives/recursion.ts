const table = [
  { name: 'Methionine', codons: ['AUG'] },
  { name: 'Phenylalanine', codons: ['UUU', 'UUC'] },
  { name: 'Leucine', codons: ['UUA', 'UUG'] },
  { name: 'Serine', codons: ['UCU', 'UCC', 'UCA', 'UCG'] },
  { name: 'Tyrosine', codons: ['UAU', 'UAC'] },
  { name: 'Cysteine', codons: ['UGU', 'UGC'] },
  { name: 'Tryptophan', codons: ['UGG'] },
]

export const translate = (rna: string): readonly string[] => {
  const codon = rna.slice(0, 3)
  if (['', 'UAA', 'UAG', 'UGA'].includes(codon)) return []
  const row = table.find(({ codons }) => codons.includes(codon))
  if (row === undefined) throw new Error(`Invalid codon: ${codon}`)
  return [row.name, ...translate(rna.slice(3))]
}
