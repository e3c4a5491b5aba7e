export const transform = (
  old: Readonly<Record<string, readonly string[]>>,
): Readonly<Record<string, number>> =>
  Object.freeze(
    Object.fromEntries(
      Object.entries(old).flatMap(([score, letters]) =>
        letters.map((letter) => [letter.toLowerCase(), +score]),
      ),
    ),
  )
