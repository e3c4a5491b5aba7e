mistakes:
  misses-capitals:
    message: |
      `{{function}}` does not count a capital as its letter.

      `'A'` and `'a'` are different strings. Bring the text into one case before you compare.
  refuses-every-text:
    message: |
      `{{function}}` refuses every text, even the alphabet itself.

      Follow the alphabet through your code, and look at both sides of each comparison. If you
      compare letters, are both in the same case?
  counts-each-case:
    concept: sets
    message: |
      `{{function}}` counts a capital and its small letter as two of the 26.

      `'A'` and `'a'` are different strings. Bring the text into one case before you count.
  other-characters-count:
    near: ['.size', 'SortedSet.size']
    concept: sets
    message: |
      `{{function}}` lets a space, a digit or punctuation stand in for a missing letter.

      26 different characters need not be the 26 letters. Ask about the letters themselves.
  needs-exactly-26-characters:
    near: ['.size', 'SortedSet.size']
    concept: sets
    message: |
      `{{function}}` asks for exactly 26 different characters, of any kind.

      A space or a digit then spoils a pangram, or fills a gap in one. Ask about the letters
      themselves.
  only-spaces-are-ignored:
    message: |
      `{{function}}` counts digits and punctuation as if they were letters.

      Spaces are not the only other characters. It is easier to say what to keep than what to drop.
  digits-count-as-letters:
    near: ['.match', '.replace']
    message: |
      `{{function}}` counts digits and underscores as if they were letters.

      If you use `\w` or `\W` in a pattern, mind that it takes those as word characters too.
  counts-repeats:
    near: ['.length']
    concept: sets
    message: |
      `{{function}}` lets a repeated letter make up for a missing one.

      A pangram has 26 different letters. Which collection holds each item once?
  never-checks-z:
    near: ['<']
    message: |
      `{{function}}` accepts a text that has no z.

      Check where your alphabet, or your walk through it, ends.
  never-checks-a:
    message: |
      `{{function}}` accepts a text that has no a.

      Check where your alphabet, or your walk through it, begins.
  one-letter-is-enough:
    near: ['.some', 'SortedSet.any', 'loop']
    message: |
      `{{function}}` accepts any text that has a letter in it.

      One missing letter settles the answer, but one that is found does not. All 26 have to be
      there.
  asks-the-other-way-round:
    near: ['SortedSet.isSubsetOf', 'SortedSet.isSupersetOf', '.every']
    concept: sets
    message: |
      `{{function}}` checks that every character of the text is a letter.

      Turn the question round: is every letter of the alphabet in the text?

praise:
  asks-for-a-subset:
    uses: [SortedSet.isSubsetOf, SortedSet.isSupersetOf, .isSubsetOf, .isSupersetOf]
    message: '`{{used}}` says what a pangram is in one call: the alphabet lies within the text.'
