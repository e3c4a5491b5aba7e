mistakes:
  writes-a-count-of-one:
    message: |
      `{{function}}` writes a count of 1 before a single character.

      A run of one is the character alone.
  loses-the-last-run:
    concept: folds
    message: |
      `{{function}}` loses the last run.

      If you write a run out when the next one begins, the last is still open when the text ends.
  count-comes-second:
    message: |
      `{{function}}` puts the count after the character.

      The count comes first.
  counts-across-the-text:
    near: ['Dict.frequencies', 'Map']
    message: |
      `{{function}}` counts each character over the whole text.

      Only neighbours form a run, or the text could not be restored. Compare each character with the
      one before it.
  leaves-spaces-alone:
    near: ['.replace', '.match']
    message: |
      `{{function}}` does not shorten a run of spaces.

      A space is a character like any other. If you use a pattern, `\w` does not match one.
  merges-both-cases:
    message: |
      `{{function}}` puts a capital and its small letter into one run.

      They are different characters, and decoding could not tell them apart again.
  encodes-first-run-only:
    near: ['.replace']
    message: |
      `{{function}}` shortens only the first run that needs it.

      If you use `replace` with a pattern, it stops after one match unless the pattern has the `g`
      flag.
  leaves-pairs-alone:
    near: ['>']
    message: |
      `{{function}}` writes no count for a run of two.

      Only a run of one goes without a count.
  keeps-last-digit-only:
    concept: folds
    message: |
      `{{function}}` uses only the last digit of a count.

      Collect digits until a character comes that is not one, and read them as one number.
  leaves-earlier-digits:
    near: ['.replace', '.match']
    message: |
      `{{function}}` reads one digit as the count, and leaves the digit before it in the text.

      A count may have several digits. If you use a pattern, `\d` matches only one.
  takes-a-digit-for-a-character:
    message: |
      `{{function}}` takes the second digit of a count for the character to repeat.

      A count goes on for as long as there are digits.
  loses-single-characters:
    concept: maybe
    message: |
      `{{function}}` loses the characters that have no count.

      No count means once. If you convert the digits with `Number`, mind that `Number('')` is 0.
  does-not-expand-spaces:
    near: ['.replace', '.match']
    message: |
      `{{function}}` leaves the count in the text when a space follows it.

      Whatever follows a count is the character to repeat, a space too.
  takes-a-space-for-a-digit:
    near: ['isNaN', 'Number']
    message: |
      `{{function}}` reads a space as part of a count, and so loses it.

      A space is a character like any other. If you tell digits by converting them, mind that
      `Number(' ')` is 0, and not `NaN`.
  decodes-first-run-only:
    near: ['.replace']
    message: |
      `{{function}}` expands only the first count.

      If you use `replace` with a pattern, it stops after one match unless the pattern has the `g`
      flag.
  reuses-the-last-count:
    concept: folds
    message: |
      `{{function}}` repeats a character that has no count as often as the run before it.

      A count belongs to one character. Clear it once it is used.

praise:
  folds-the-text:
    in: encode
    uses: [Arr.foldl, .reduce]
    without: [loop, .match, .matchAll, .replace, .replaceAll]
    message: '`encode` is a fold, so its accumulator shows what has to be remembered along the way.'
