export interface SearchEntry {
  readonly title: string
  /** What it is, or the page that it is a section of. */
  readonly context: string
  readonly path: string
  readonly text: string
}

export function wordsOf(query: string): string[] {
  return query.toLowerCase().match(/\S+/g) ?? []
}

function weight({ title, context, text }: SearchEntry, word: string): number {
  const name = title.toLowerCase()
  if (name === word) return 100
  if (name.split(/[.\s]/).includes(word)) return 50
  if (name.includes(word)) return 20
  const mentions = `${context} ${text}`.toLowerCase().split(word).length - 1
  return Math.min(mentions, 5)
}

/** The entries that have every word, those with it in their title first. */
export function search(entries: readonly SearchEntry[], query: string): SearchEntry[] {
  const words = wordsOf(query)
  return entries
    .map((entry) => ({ entry, weights: words.map((word) => weight(entry, word)) }))
    .filter(({ weights }) => weights.length > 0 && !weights.includes(0))
    .map(({ entry, weights }) => ({ entry, score: weights.reduce((a, b) => a + b) }))
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry)
}
