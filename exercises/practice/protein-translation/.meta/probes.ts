import fc from 'fast-check'
import type { Probe } from 'katafold'

const names: Record<string, string | undefined> = {
  AUG: 'Methionine',
  UUU: 'Phenylalanine',
  UUC: 'Phenylalanine',
  UUA: 'Leucine',
  UUG: 'Leucine',
  UCU: 'Serine',
  UCC: 'Serine',
  UCA: 'Serine',
  UCG: 'Serine',
  UAU: 'Tyrosine',
  UAC: 'Tyrosine',
  UGU: 'Cysteine',
  UGC: 'Cysteine',
  UGG: 'Tryptophan',
}
const stops = ['UAA', 'UAG', 'UGA']

// AUG after AUG or UUA spells a stop across the two codons.
const codon = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.constantFrom('AUG', 'AUG', 'UUA'), weight: 4 },
  { arbitrary: fc.constantFrom(...Object.keys(names)), weight: 4 },
  { arbitrary: fc.constantFrom(...stops), weight: 2 },
  fc.constant('XYZ'),
)
const strand = fc
  .tuple(fc.array(codon, { maxLength: 6 }), fc.constantFrom('', '', '', '', 'U', 'UG'))
  .map(([codons, leftOver]) => codons.join('') + leftOver)
const stopThenJunk = fc.constantFrom('UAAXYZ', 'AUGUAGXYZ', 'UGAU')

function refuse(): never {
  throw new Error('Invalid codon')
}

const cut = (rna: string): string[] => rna.match(/.{1,3}/g) ?? []
const isStop = (codon: string): boolean => stops.includes(codon)
const beforeStop = (codons: string[]): string[] =>
  codons.slice(0, [...codons, 'UAA'].findIndex(isStop))
const named = (codons: string[]): string[] => codons.map((codon) => names[codon] ?? refuse())
const protein = (rna: string): string[] => named(beforeStop(cut(rna)))

export const translate: Probe<[string]> = {
  input: fc.tuple(
    fc.oneof({ withCrossShrink: true }, { arbitrary: strand, weight: 5 }, stopThenJunk),
  ),
  mistakes: {
    'reads-on-after-stop': (rna) => named(cut(rna).filter((codon) => !isStop(codon))),
    'stop-is-invalid': (rna) => named(cut(rna)),
    'checks-codons-after-stop': (rna) =>
      cut(rna).every((codon) => isStop(codon) || names[codon]) ? protein(rna) : refuse(),
    'checks-length-first': (rna) => (rna.length % 3 === 0 ? protein(rna) : refuse()),
    'ignores-leftover-letters': (rna) => named(beforeStop(rna.match(/.../g) ?? [])),
    'skips-unknown-codons': (rna) => beforeStop(cut(rna)).flatMap((codon) => names[codon] ?? []),
    'lists-undefined': (rna) => beforeStop(cut(rna)).map((codon) => names[codon]),
    'sees-stop-across-codons': (rna) => protein(rna.split(/UAA|UAG|UGA/)[0]),
    'drops-repeats': (rna) => [...new Set(protein(rna))],
    'refuses-empty-strand': (rna) => (rna === '' ? refuse() : protein(rna)),
  },
}
