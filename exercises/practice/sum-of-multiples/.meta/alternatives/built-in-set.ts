const multiples = (factor: number, limit: number): number[] =>
  Array.from({ length: Math.floor((limit - 1) / factor) }, (_, index) => factor * (index + 1))

export const sum = (factors: readonly number[], limit: number): number => {
  const all = new Set(
    factors.filter((factor) => factor > 0).flatMap((factor) => multiples(factor, limit)),
  )
  return [...all].reduce((total, n) => total + n, 0)
}
