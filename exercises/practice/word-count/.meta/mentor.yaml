mistakes:
  case-matters:
    message: |
      `{{function}}` keeps capitals, so `Go` and `go` are two words.

      Bring the text into small letters before you count.
  splits-at-spaces-only:
    near: ['.split']
    message: |
      `{{function}}` takes whatever lies between two spaces for a word.

      Commas and line breaks separate words too, and punctuation is no part of one. Try describing a
      word with a pattern, and collecting its matches.
  splits-at-whitespace-only:
    near: ['.split']
    message: |
      `{{function}}` keeps commas and other punctuation as part of the words.

      Try describing a word with a pattern, and collecting its matches.
  splits-at-every-symbol:
    near: ['.split']
    message: |
      `{{function}}` cuts a word such as `won't` in two, and counts `''` as a word.

      Splitting leaves an empty piece when the text begins or ends with a separator, and an apostrophe
      is not always one. Try describing a word with a pattern, and collecting its matches.
  keeps-punctuation:
    near: ['.split']
    message: |
      `{{function}}` keeps punctuation and quotation marks as part of the words.

      The text is cut in the right places, but a word is letters or digits only, with perhaps an
      apostrophe inside.
  splits-at-apostrophes:
    near: ['.match', '.matchAll', '.split']
    message: |
      `{{function}}` cuts a word such as `won't` in two.

      An apostrophe with a letter on each side belongs to the word.
  keeps-quotation-marks:
    near: ['.match', '.matchAll', '.split']
    message: |
      `{{function}}` keeps the quotation marks around a word.

      They are the same character as an apostrophe. What stands on both sides of a real apostrophe?
  drops-apostrophes:
    near: ['.replace', '.replaceAll']
    message: |
      `{{function}}` drops the apostrophe from a word such as `won't`.

      Only quotation marks go. What stands on both sides of a real apostrophe?
  drops-numbers:
    near: ['.match', '.matchAll', '.split']
    message: |
      `{{function}}` leaves out numbers.

      A run of digits is a word too.
  counts-an-empty-word:
    near: ['.split']
    message: |
      `{{function}}` counts `''` as a word.

      Splitting leaves an empty piece when the text begins or ends with a separator. Drop those
      pieces, or match the words in place of the gaps.
  counts-each-word-once:
    concept: grouping
    message: |
      `{{function}}` gives every word a count of 1.

      A key that is stored again loses its old value. Each word has to add to its count so far.
  returns-a-dict:
    near: ['Dict.frequencies']
    message: |
      `{{function}}` returns a Dict, where the caller expects a `Map`.

      The counts are right. `new Map` accepts a Dict.
  returns-a-plain-object:
    message: |
      `{{function}}` returns a plain object, where the caller expects a `Map`.

      The counts are right. `new Map` accepts a list of `[key, value]` pairs.

advice:
  count-then-convert:
    uses: [.set]
    without: [Dict.frequencies]
    type: informative
    concept: grouping
    message: |
      `{{function}}` fills its Map entry by entry, and that works.

      `Dict.frequencies` counts a list in one call, and `new Map` accepts the Dict that it gives.

praise:
  uses-frequencies:
    uses: [Dict.frequencies]
    message: '`Dict.frequencies` does the counting, which leaves your code with one job: finding the words.'

silence:
  - rule: loop-is-frequencies
    in: count
