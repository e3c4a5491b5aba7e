function meaning(codon: string): string {
  if (codon === 'AUG') return 'Methionine'
  if (codon === 'UGG') return 'Tryptophan'
  if (/UU[UC]/.test(codon)) return 'Phenylalanine'
  if (/UU[AG]/.test(codon)) return 'Leucine'
  if (/UC[UCAG]/.test(codon)) return 'Serine'
  if (/UA[UC]/.test(codon)) return 'Tyrosine'
  if (/UG[UC]/.test(codon)) return 'Cysteine'
  throw new Error('Invalid codon')
}

export function translate(rna: string): string[] {
  const protein: string[] = []
  for (let start = 0; start < rna.length; start += 3) {
    const codon = rna.slice(start, start + 3)
    if (/UAA|UAG|UGA/.test(codon)) break
    protein.push(meaning(codon))
  }
  return protein
}
