mistakes:
  parts-stay-text:
    near: ['.split']
    concept: ordering
    message: |
      Task {{task}} returns the parts as strings.

      As text, `'10'` comes before `'9'`. Convert each part to a number.
  one-digit-parts:
    message: |
      Task {{task}} reads each part from a fixed place in the text.

      A part can have any number of digits. Let the dots tell you where it ends.
  index-as-radix:
    near: ['parseInt']
    message: |
      Task {{task}} reads the second part as `NaN`, and the third as a binary number.

      `map` passes each item's index too, and `parseInt` takes a second argument as the base. Pass
      it the text alone, or convert with a function of one parameter.
  keys-stay-text:
    near: ['Dict.fromList']
    concept: ordering
    message: |
      Task {{task}} uses the version texts as keys.

      Strings would put 1.10.0 before 1.9.0. Task 1 makes the key that you need.
  first-title-stays:
    concept: collisions
    message: |
      Task {{task}} keeps the first title of a repeated version.

      The last one stays, as it does whenever a Dict is given a key again.
  last-release-only:
    concept: folds
    message: |
      Task {{task}} keeps only the last release in the list.

      Each release has to be added to the board that the ones before it made.
  oldest-first:
    concept: ordering
    message: |
      Task {{task}} lists the oldest release first.

      A Dict goes from its lowest key up, and the changelog goes the other way.
  lines-sorted-as-text:
    near: ['.sort', '.toSorted']
    concept: ordering
    message: |
      Task {{task}} orders the lines as text, so 1.9.0 counts as newer than 1.10.0.

      The board's entries are in the order of versions already. Sorting the text undoes that.
  commas-in-version:
    message: |
      Task {{task}} writes commas between the parts of a version.

      An array that is turned into text gets commas, unless you join it with a separator of your
      own.
  finds-the-oldest:
    near: ['Dict.find', '.find']
    concept: ordering
    message: |
      Task {{task}} returns the oldest version with that major number.

      The keys go from oldest to newest, so the first match is the wrong end.
  latest-as-text:
    near: ['.sort', '.toSorted', '>']
    concept: ordering
    message: |
      Task {{task}} compares versions as text, so 1.9.0 beats 1.10.0.

      `>` and a bare `sort` both turn arrays into strings. The board's keys are in the right order
      as they come.
  ignores-major:
    message: |
      Task {{task}} returns the newest version on the whole board.

      Only versions with the given major number take part.
  accepts-lower-major:
    near: ['<=']
    message: |
      Task {{task}} falls back to a lower major version.

      The major number has to match exactly. With no match, the answer is `undefined`.
  compares-as-text:
    near: ['>', '<']
    concept: ordering
    message: |
      Task {{task}} compares versions as text, so 1.10.0 counts as older than 1.9.0.

      `>` and `<` turn arrays into strings. Compare the numbers, one pair at a time.
  includes-installed:
    near: ['>=']
    message: |
      Task {{task}} lists the installed version as an upgrade.

      An upgrade is strictly newer. What does your comparison say when all three parts tie?
  any-part-higher:
    near: ['||', '.some']
    concept: ordering
    message: |
      Task {{task}} counts a version as newer when any one of its parts is higher.

      1.9.0 is older than 2.0.0. A later part matters only when all those before it tie.
  no-part-lower:
    near: ['&&', '.every']
    concept: ordering
    message: |
      Task {{task}} leaves out a newer version when one of its parts is lower.

      2.0.0 is newer than 1.9.0. The first pair of parts that differ decides alone.
  ignores-patch:
    message: |
      Task {{task}} misses an upgrade that differs only in its patch number.

      When the major and minor numbers tie, the third part decides.
  upgrades-newest-first:
    message: |
      Task {{task}} lists the newest upgrade first.

      This list goes from oldest to newest, as the board's keys do.

advice:
  board-is-in-order:
    in: latestOf
    uses: [Arr.maximumBy]
    type: informative
    concept: ordering
    message: |
      Task {{task}} searches for the highest version with `{{used}}`.

      The board's keys come in order, so the highest match is the last one.

praise:
  parses-in-one-place:
    in: buildBoard
    uses: [parseVersion]
    message: Task {{task}} builds on task 1, so the format of a version lives in one place.
