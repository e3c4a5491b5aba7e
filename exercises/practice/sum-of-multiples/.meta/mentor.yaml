mistakes:
  includes-the-limit:
    near: ['<=']
    message: |
      `{{function}}` counts the limit itself when it is a multiple.

      Only numbers below the limit count. Check where your numbers end.
  stops-one-early:
    message: |
      `{{function}}` misses the number that is one below the limit.

      That one still counts. Check where your numbers end.
  counts-shared-multiples-again:
    concept: sets
    message: |
      `{{function}}` adds a number again for each factor that it is a multiple of.

      It counts once. Which collection holds each item once?
  needs-every-factor:
    near: ['.every', 'SortedSet.all', 'SortedSet.intersect']
    message: |
      `{{function}}` adds only the numbers that are a multiple of every factor.

      One factor is enough.
  first-factor-only:
    near: ['loop']
    message: |
      `{{function}}` adds the multiples of the first factor only.

      Each factor contributes. Where does your walk through them stop?
  last-factor-only:
    concept: folds
    message: |
      `{{function}}` adds the multiples of the last factor only.

      Each factor's multiples have to join those found so far, not replace them.
  zero-cancels-everything:
    message: |
      `{{function}}` gives 0 whenever one of the factors is 0.

      That factor adds nothing, but the others still count.
  zero-divides-everything:
    near: ['%']
    message: |
      `{{function}}` counts every number when one of the factors is 0.

      A factor of 0 adds nothing. If you use `%`, mind that `n % 0` is `NaN`, which counts as false
      as 0 does.
  counts-instead-of-adding:
    near: ['.length', '.size', 'SortedSet.size']
    message: |
      `{{function}}` gives how many multiples there are, not their sum.

      The right numbers are found. Add them up.

praise:
  gathers-in-a-set:
    uses: [SortedSet.concatMap, SortedSet.union]
    message: '`{{used}}` suits this exercise: a multiple that two factors share is kept once.'
