mistakes:
  misses-status-500:
    near: ['>']
    message: |
      Task {{task}} misses entries whose status is exactly 500.

      The rule is "500 or more". Which comparison says that?
  status-500-only:
    near: ['===']
    message: |
      Task {{task}} counts status 500 alone as a failure.

      Higher statuses, such as 503, are failures too.
  counts-404-as-failure:
    message: |
      Task {{task}} counts a 404 as a failure.

      Only a status of 500 or more is the server's fault.
  keeps-the-successes:
    near: ['<', 'Arr.removeWhen']
    message: |
      Task {{task}} gives the paths that did not fail.

      Does your condition describe what stays or what goes, and which does the step expect?
  returns-whole-entries:
    concept: pipelines
    message: |
      Task {{task}} gives whole entries, not their paths.

      The right entries are chosen. One more step has to turn each into its path.
  drops-repeated-failures:
    near: ['Arr.uniqueBy', 'Set']
    message: |
      Task {{task}} names a path once, however often it failed.

      This task wants one path for each failed entry.
  cuts-before-sorting:
    near: ['Arr.sliceUntil', '.slice']
    concept: pipelines
    message: |
      Task {{task}} ranks only the first `count` entries of the log.

      The slowest may come last. A step sees only what the one before it kept, so which has to come
      first?
  fastest-first:
    near: ['Arr.sortBy', '.toSorted', '.sort']
    message: |
      Task {{task}} gives the fastest entries, not the slowest.

      A sort puts the lowest key first. How can a longer time count as lower?
  reverses-ties:
    near: ['Arr.reverse', '.reverse', '.toReversed']
    message: |
      Task {{task}} swaps entries that took equally long.

      They keep the log's order. Reversing a sorted array turns its ties round, and so can a
      comparison that never answers 0. Sort once, in the direction that you want.
  keeps-log-order:
    concept: pipelines
    message: |
      Task {{task}} gives the first entries of the log, however long they took.

      They have to be ordered by time before the cut. If you sort already, check what your comparison
      answers, and that the sorted array is the one that you cut.
  ignores-the-count:
    concept: pipelines
    message: |
      Task {{task}} gives every entry, whatever `count` is.

      The order is right. Which step keeps the front of an array?
  drops-the-slowest:
    near: ['Arr.sliceFrom', '.slice']
    message: |
      Task {{task}} drops the `count` slowest entries, and gives the rest.

      `count` is where the slice ends, not where it begins.
  space-before-unit:
    message: |
      Task {{task}} puts a space between the time and `ms`.

      The only space comes after the path.
  repeats-paths:
    near: ['Arr.uniqueBy', 'Set']
    concept: pipelines
    message: |
      Task {{task}} lists a path again for each of its entries.

      Each is named once. If you drop repeats already, check that you compare paths: two entries
      with one path can differ in other ways.
  paths-are-unsorted:
    concept: pipelines
    message: |
      Task {{task}} lists the paths in the order in which they first appear.

      The task wants alphabetical order. If you sort already, check what you compare, and that the
      sorted array is the one that you join.
  no-space-after-comma:
    near: ['Arr.join', '.join']
    message: |
      Task {{task}} separates the paths with a bare comma.

      The separator is a comma and a space.
  trailing-separator:
    message: |
      Task {{task}} puts a separator after the last path.

      Separators belong between paths. Which step places them so?
  joins-whole-entries:
    near: ['Arr.join', '.join']
    concept: pipelines
    message: |
      Task {{task}} shows `[object Object]` in place of each path.

      That is how an object turns into text. Take each entry's path before you join.
  keeps-entries-at-limit:
    near: ['>=']
    message: |
      Task {{task}} keeps an entry that is exactly at the limit.

      "Slower than" means more than the limit.
  keeps-the-faster:
    near: ['<']
    message: |
      Task {{task}} keeps the entries that are faster than the limit.

      A slower request has a higher `ms`. Read your comparison aloud.
  drops-the-slower:
    near: ['Arr.removeWhen', '<=']
    message: |
      Task {{task}} drops the slow entries, and keeps the rest.

      Does your condition describe what stays or what goes, and which does the step expect?
  stops-at-first-fast-entry:
    near: ['Arr.takeWhile']
    message: |
      Task {{task}} stops at the first entry that is not slow.

      The log is not ordered by time taken, so each entry is tested by itself.
  never-all-fast:
    message: |
      Task {{task}} gives `'Slow: '` when nothing is slow.

      That case has a text of its own. How can you tell that no path was listed?
  all-fast-for-empty-log-only:
    message: |
      Task {{task}} says `'All fast'` only when the log is empty.

      A log of fast entries deserves it too. Check for emptiness after you have picked out the slow
      ones.
  all-fast-has-a-label:
    message: |
      Task {{task}} puts `Slow: ` before `All fast`.

      The label belongs to the list of paths. Choose between two whole texts.
  digest-has-no-label:
    message: |
      Task {{task}} leaves out `Slow: ` before the paths.

      The list is right, and needs its label.
  digest-repeats-paths:
    concept: pipelines
    message: |
      Task {{task}} lists a path again for each slow request.

      The paths are listed as in task 3. Once that task passes, its function can be a step here.
  digest-is-unsorted:
    concept: pipelines
    message: |
      Task {{task}} does not list the paths in alphabetical order.

      They are listed as in task 3. Once that task passes, its function can be a step here.
  digest-counts-the-limit:
    near: ['>=']
    message: |
      Task {{task}} calls an entry slow when it is exactly at the limit.

      Slow means more than the limit, as in task 4.
  judges-first-request-only:
    near: ['Arr.uniqueBy']
    concept: pipelines
    message: |
      Task {{task}} judges each path by its first request alone.

      A later request may be the slow one. Pick out the slow entries before you drop the repeats.

advice:
  reuse-the-listing:
    in: digest
    without: [listPaths]
    type: informative
    concept: pipelines
    message: |
      Task {{task}} lists its paths without calling `listPaths`.

      That function takes one argument, so it can be a step in a pipeline as it is.
  try-a-pipeline:
    in: listPaths
    without: [pipe]
    type: informative
    concept: pipelines
    message: |
      Task {{task}} works without `pipe`, and is a good place to try it.

      Taking the paths, dropping repeats, sorting and joining can each be one step.

praise:
  composes-own-steps:
    in: digest
    uses: [slowerThan]
    message: Task {{task}} builds on your own step from task 4. Small steps are made to be used again.
  reads-in-order:
    in: slowest
    uses: [pipe]
    message: '`pipe` suits task {{task}}: its steps read in the order in which they happen.'
