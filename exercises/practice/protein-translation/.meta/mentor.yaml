mistakes:
  reads-on-after-stop:
    near: ['.filter', 'Arr.filter', 'Arr.removeWhen']
    concept: pipelines
    message: |
      `{{function}}` skips a stop codon, and reads on after it.

      A stop ends the protein. Which function keeps items only up to the first that fails a test?
  stop-is-invalid:
    concept: pipelines
    message: |
      `{{function}}` throws when it meets a stop codon.

      A stop is valid, though it names no amino acid. Look for it before you look a codon up.
  checks-codons-after-stop:
    near: ['.map', 'Arr.map']
    concept: pipelines
    message: |
      `{{function}}` throws for something invalid that comes after a stop.

      Nothing after a stop is read. Cut the list there before you check or name its codons.
  checks-length-first:
    near: ['%']
    message: |
      `{{function}}` throws for leftover letters even when a stop comes before them.

      They are an error only if the reading gets that far. Can you treat them as one more codon?
  ignores-leftover-letters:
    near: ['.match']
    message: |
      `{{function}}` ignores one or two letters that are left over at the end.

      They are an invalid codon. Keep the short piece when you cut the strand, and its look-up will
      fail.
  skips-unknown-codons:
    near: ['Arr.filterMap']
    concept: maybe
    message: |
      `{{function}}` skips an invalid codon without a word.

      The protein would be wrong, and nobody would know. A look-up that finds nothing has to throw.
  lists-undefined:
    near: ['Dict.get']
    concept: maybe
    message: |
      `{{function}}` puts `undefined` in the list for an invalid codon.

      Check each look-up's result, and throw when it is missing.
  sees-stop-across-codons:
    near: ['.split', '.indexOf', '.search']
    message: |
      `{{function}}` sees a stop in letters that belong to two different codons.

      `AUGAUG` has the letters `UGA`, but no such codon. Cut into threes before you look for a stop.
  drops-repeats:
    near: ['Set', 'Arr.uniqueBy']
    message: |
      `{{function}}` lists each amino acid once.

      A protein is a chain, with one amino acid for each codon.
  refuses-empty-strand:
    near: ['.match']
    concept: maybe
    message: |
      `{{function}}` throws for an empty strand.

      It has no codons, so it gives `[]`. If you use `match`, it gives `null` when it finds nothing.

praise:
  takes-until-stop:
    uses: [Arr.takeWhile]
    message: '`Arr.takeWhile` suits this exercise: the steps after it never see what follows a stop.'
