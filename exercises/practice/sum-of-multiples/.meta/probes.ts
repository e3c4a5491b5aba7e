import fc from 'fast-check'
import type { Probe } from 'katafold'

const factors = fc.uniqueArray(fc.constantFrom(2, 3, 4, 1, 6, 5, 0, 25), { maxLength: 4 })

const below = (limit: number): number[] =>
  Array.from({ length: limit - 1 }, (_, index) => index + 1)
const multiples = (factors: number[], limit: number): number[] =>
  below(limit).filter((n) => factors.some((factor) => n % factor === 0))
const total = (numbers: number[]): number => numbers.reduce((sum, n) => sum + n, 0)

export const sum: Probe<[number[], number]> = {
  input: fc.tuple(factors, fc.integer({ min: 1, max: 32 })),
  mistakes: {
    'includes-the-limit': (factors, limit) => total(multiples(factors, limit + 1)),
    'stops-one-early': (factors, limit) => total(multiples(factors, Math.max(1, limit - 1))),
    'counts-shared-multiples-again': (factors, limit) =>
      total(factors.flatMap((factor) => multiples([factor], limit))),
    'needs-every-factor': (factors, limit) =>
      total(below(limit).filter((n) => factors.every((factor) => n % factor === 0))),
    'first-factor-only': (factors, limit) => total(multiples(factors.slice(0, 1), limit)),
    'last-factor-only': (factors, limit) => total(multiples(factors.slice(-1), limit)),
    'zero-cancels-everything': (factors, limit) =>
      factors.includes(0) ? 0 : total(multiples(factors, limit)),
    'zero-divides-everything': (factors, limit) =>
      total(
        multiples(
          factors.map((factor) => factor || 1),
          limit,
        ),
      ),
    'counts-instead-of-adding': (factors, limit) => multiples(factors, limit).length,
  },
}
