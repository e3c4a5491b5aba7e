mistakes:
  case-matters:
    message: |
      `{{function}}` takes a capital and its small letter for two letters.

      Bring the text into one case before you look for repeats.
  gaps-count-as-letters:
    message: |
      `{{function}}` refuses a text in which a space or a hyphen repeats.

      Only letters need a tile. Leave the rest out before you look for repeats.
  hyphens-count-as-letters:
    message: |
      `{{function}}` refuses a text in which a hyphen repeats.

      Hyphens may repeat, as spaces may.
  spaces-count-as-letters:
    message: |
      `{{function}}` refuses a text in which a space repeats.

      Spaces may repeat, as hyphens may.
  drops-first-gap-only:
    near: ['.replace']
    message: |
      `{{function}}` ignores only the first space or hyphen in the text.

      If you use `replace` with a pattern, it stops after one match unless the pattern has the `g`
      flag.
  drops-first-of-each-gap:
    near: ['.replace']
    message: |
      `{{function}}` ignores only the first space and the first hyphen.

      If you use `replace`, mind that it stops after one match. `replaceAll` does not.
  any-gap-fails:
    near: ['.length']
    concept: sets
    message: |
      `{{function}}` refuses an isogram that has a space or a hyphen.

      If you compare two counts, take both from the letters alone.
  compares-neighbours-only:
    concept: sets
    message: |
      `{{function}}` sees a repeat only when the two letters are neighbours.

      They may be far apart. Which collection can remember every letter seen so far?
  checks-each-word-alone:
    near: ['.split']
    message: |
      `{{function}}` misses a letter that comes again in another word.

      One set of tiles has to last for the whole text.
  answers-the-opposite:
    message: |
      `{{function}}` gives the opposite answer every time.

      An isogram is a text with no repeat, so finding one means `false`.
  empty-text-fails:
    message: |
      `{{function}}` refuses the empty text.

      No letter comes twice in it, so it is an isogram.

praise:
  uses-a-set:
    uses: [SortedSet.fromList, Set]
    without: [.indexOf, .lastIndexOf, .push]
    message: A set suits this exercise, because it holds each letter once.
