export const count = (text: string): ReadonlyMap<string, number> => {
  const groups = Map.groupBy(text.match(/\w+('\w+)*/g) ?? [], (word) => word.toLowerCase())
  return new Map([...groups].map(([word, uses]) => [word, uses.length]))
}
