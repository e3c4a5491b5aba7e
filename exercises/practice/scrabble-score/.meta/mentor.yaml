mistakes:
  capitals-score-nothing:
    message: |
      `{{function}}` gives no points for capitals.

      Bring the word into the same case as your table before you look its letters up.
  small-letters-score-nothing:
    message: |
      `{{function}}` gives no points for small letters.

      Bring the word into the same case as your table before you look its letters up.
  capitals-give-nan:
    concept: maybe
    message: |
      `{{function}}` gives `NaN` for a word with a capital.

      Adding `undefined` gives `NaN`. Does your total start as a number? Does every look-up find its
      letter, with the word in the same case as your table?
  small-letters-give-nan:
    concept: maybe
    message: |
      `{{function}}` gives `NaN` for a word with a small letter.

      Adding `undefined` gives `NaN`. Does your total start as a number? Does every look-up find its
      letter, with the word in the same case as your table?
  repeats-score-once:
    near: ['.includes', 'Set', 'SortedSet.fromList']
    message: |
      `{{function}}` scores a repeated letter once.

      Every tile counts. Go through the word's letters, and look each one up in the table.
  scores-last-letter-only:
    concept: folds
    message: |
      `{{function}}` scores the last letter alone.

      Each letter's points have to be added to the total so far, not replace it.
  scores-first-letter-only:
    near: ['loop']
    concept: folds
    message: |
      `{{function}}` scores the first letter alone.

      The total is ready only when every letter has been seen. Where does your code stop?
  skips-last-letter:
    near: ['loop']
    message: |
      `{{function}}` misses the word's last letter.

      Check where your walk through the word ends.
  spells-out-undefined:
    near: ['String']
    concept: maybe
    message: |
      `{{function}}` scores a missing word as if it were the word "undefined".

      Turning `undefined` into text spells it out. Give the word a fallback first.
  no-word-has-no-score:
    near: ['?.', 'Maybe.map']
    concept: maybe
    message: |
      `{{function}}` gives `undefined` when there is no word.

      A pass scores 0, so either the word or the result needs a fallback.

praise:
  folds-the-points:
    uses: [Arr.foldl, .reduce]
    without: [loop]
    message: '`{{used}}` suits this exercise: a score is one number carried through the letters.'
