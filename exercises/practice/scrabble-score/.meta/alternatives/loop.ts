const groups = { aeilnorstu: 1, dg: 2, bcmp: 3, fhvwy: 4, k: 5, jx: 8, qz: 10 }

export function score(word?: string): number {
  if (!word) return 0
  let total = 0
  for (const letter of word.toLowerCase()) {
    for (const [letters, points] of Object.entries(groups)) {
      if (letters.includes(letter)) total += points
    }
  }
  return total
}
