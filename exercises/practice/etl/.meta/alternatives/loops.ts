export function transform(old: { [score: string]: string[] }): { [letter: string]: number } {
  const scores: { [letter: string]: number } = {}
  for (const score in old) {
    for (const letter of old[score]) scores[letter.toLowerCase()] = parseInt(score, 10)
  }
  return scores
}
