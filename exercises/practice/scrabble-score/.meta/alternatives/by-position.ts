const points = [1, 3, 3, 2, 1, 4, 2, 4, 1, 8, 5, 1, 3, 1, 1, 3, 10, 1, 1, 1, 1, 4, 4, 8, 4, 10]

export const score = (word: string = ''): number =>
  [...word.toUpperCase()]
    .map((letter) => points[letter.charCodeAt(0) - 'A'.charCodeAt(0)])
    .reduce((sum, n) => sum + n, 0)
