import { Arr, Dict, pipe } from 'katafold/extras'

const stops: readonly string[] = ['UAA', 'UAG', 'UGA']

const codonsByName = {
  Methionine: ['AUG'],
  Phenylalanine: ['UUU', 'UUC'],
  Leucine: ['UUA', 'UUG'],
  Serine: ['UCU', 'UCC', 'UCA', 'UCG'],
  Tyrosine: ['UAU', 'UAC'],
  Cysteine: ['UGU', 'UGC'],
  Tryptophan: ['UGG'],
}

const names: Dict<string, string> = Dict.fromList(
  Object.entries(codonsByName).flatMap(([name, codons]) =>
    codons.map((codon) => [codon, name] as const),
  ),
)

function codonsOf(rna: string): readonly string[] {
  return rna.match(/.{1,3}/g) ?? []
}

function aminoAcidFor(codon: string): string {
  const name = Dict.get(names, codon)
  if (name === undefined) throw new Error('Invalid codon')
  return name
}

/** The amino acids up to the first stop. Throws 'Invalid codon' if it reaches an unknown one. */
export function translate(rna: string): string[] {
  return pipe(
    codonsOf(rna),
    Arr.takeWhile((codon) => !stops.includes(codon)),
    Arr.map(aminoAcidFor),
  )
}
