mistakes:
  never-pads:
    concept: maybe
    message: |
      `{{function}}` writes nothing for a short line, so the characters of later lines slide to the
      left.

      A gap needs a space when a later line has a character in that row.
  pads-on-the-right:
    near: ['.padEnd']
    message: |
      `{{function}}` pads the end of a row with spaces.

      A gap needs a space only when a later line has a character in that row.
  trims-real-spaces:
    near: ['.trimEnd']
    concept: maybe
    message: |
      `{{function}}` drops a space at the end of a row, even when it came from a line.

      Once a gap has become a space, the two look alike. Drop the gaps at the end before you fill in
      the others.
  trims-both-ends:
    near: ['.trim']
    message: |
      `{{function}}` drops the spaces at both ends of each row.

      Those on the left keep characters in their columns, and one on the right may come from a line.
      Only the gaps at the end go.
  height-from-first-line:
    message: |
      `{{function}}` makes only as many rows as the first line has characters.

      A later line may be longer. The longest one decides.
  writes-undefined:
    concept: maybe
    message: |
      `{{function}}` writes the word `undefined` where a line is too short.

      Reading past the end of a string gives `undefined`. Each such gap has to become a space or
      nothing.
  looks-one-line-ahead:
    message: |
      `{{function}}` pads a gap only when the very next line has a character there.

      Any later line counts, however many short ones lie between.
  pads-leading-gaps-only:
    message: |
      `{{function}}` pads the gaps at the start of a row, but not those in its middle.

      A short line between two longer ones needs its space too.
  no-lines-give-a-row:
    message: |
      `{{function}}` gives one empty row for no lines.

      No lines have no characters, so there are no rows.

praise:
  reads-in-order:
    uses: [pipe]
    without: [loop]
    message: With `pipe`, your steps read in the order in which they happen.
