mistakes:
  omits-zero-counts:
    near: ['Dict.frequencies', 'Dict.get']
    concept: grouping
    message: |
      `{{function}}` has no count for a nucleotide that never comes.

      A frequency table knows only what it has seen. The result needs all four, with 0 as the
      fallback.
  returns-a-dict:
    near: ['Dict.frequencies']
    concept: grouping
    message: |
      `{{function}}` returns a Dict of the letters that come, not an object with all four.

      The counting is right. Build the object from it, with 0 for a nucleotide that is absent.
  ignores-other-letters:
    message: |
      `{{function}}` passes over a letter that is no nucleotide.

      Such a strand was misread, and its counts would mislead. Throw the error instead.
  returns-the-message:
    message: |
      `{{function}}` returns the error's message as its result.

      A caller would take that for the counts. Use `throw new Error(...)`.
  one-valid-letter-is-enough:
    near: ['.test', '.some', '.match']
    message: |
      `{{function}}` accepts a misread strand as long as it has one nucleotide.

      Every letter has to be valid. Look for one that is not, in place of one that is.
  refuses-empty-strand:
    near: ['.test', '.match']
    message: |
      `{{function}}` throws for an empty strand.

      It has no wrong letter, so it gives four zeros. If you use a pattern, `+` asks for at least
      one.
  counts-at-most-one:
    concept: grouping
    message: |
      `{{function}}` never counts past 1.

      Each letter has to add to its count so far.
  counts-one-short:
    message: |
      `{{function}}` counts one too few of each nucleotide that comes.

      Look at the first time a letter appears: what does its count start at?
  counts-one-over:
    near: ['.split']
    message: |
      `{{function}}` counts one too many of each nucleotide.

      Check what a count starts at. If you use `split`, it gives one more piece than there are
      matches.

praise:
  uses-frequencies:
    uses: [Dict.frequencies]
    message: '`Dict.frequencies` does the counting, which leaves your code with the rules about DNA.'
