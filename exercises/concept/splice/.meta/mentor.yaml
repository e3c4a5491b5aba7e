mistakes:
  adds-raw-indices:
    concept: splicing
    message: |
      Task {{task}} resumes at the start plus the count, which goes wrong when either is negative.

      A start of -1 and a count of 1 add up to 0, the front of the list, and a negative count steps
      backwards. Settle what each number means before you combine them, or cut twice and add
      nothing.
  adds-to-negative-start:
    concept: splicing
    message: |
      Task {{task}} finds the end of the run by adding the count to a start that is still negative.

      -1 plus 1 is 0, the front of the list. Turn the start into a position first, or cut at the
      start and count within the rest.
  start-below-front:
    concept: splicing
    message: |
      Task {{task}} misplaces a start that lies before the front of the list.

      The length plus such a start is still negative, and so counts from the end a second time.
      Where should it stop?
  no-lower-limits:
    concept: splicing
    message: |
      Task {{task}} lets a very low start and a negative count go below 0.

      Counting the start from the end can leave it negative, and a negative count steps backwards.
      Each needs a lower limit.
  negative-count-repeats:
    concept: splicing
    message: |
      Task {{task}} moves the end of the run backwards when the count is negative.

      A negative count takes nothing out. Give it a lower limit before you use it.
  negative-count-from-end:
    near: ['Arr.sliceFrom', 'Arr.splitAt', '.slice']
    concept: splicing
    message: |
      Task {{task}} reads a negative count as a position from the end.

      Slice functions read every negative number that way, but a negative count means no items. Give
      it a lower limit before you cut.
  negative-start-is-front:
    near: ['Math.max']
    concept: splicing
    message: |
      Task {{task}} treats every negative start as the front of the list.

      A negative start counts from the end: -1 is before the last item.
  count-is-end-index:
    concept: splicing
    message: |
      Task {{task}} uses the count as the index at which the list resumes.

      The count says how many items go, beginning at the start. It is an index only within the part
      from the start on.
  takes-one-too-many:
    concept: splicing
    message: |
      Task {{task}} takes out one item too many.

      With a count of 0, the item at the start stays. Check where the kept items resume.
  never-adds-at-end:
    concept: splicing
    message: |
      Task {{task}} inserts nothing when the start is at the end of the list or beyond it.

      The end is a place too, though no item has its index. The new items go there.
  no-insert-without-delete:
    message: |
      Task {{task}} inserts nothing when there is nothing to take out.

      The new items go in whatever the count is. Does that case need code of its own?
  forgets-new-items:
    message: |
      Task {{task}} takes items out, but never puts the new ones in.

      The result has three parts: what comes before, the new items, and what comes after.
  cut-adds-raw-indices:
    concept: splicing
    message: |
      Task {{task}} ends the run at the start plus the count, which goes wrong when either is
      negative.

      A start of -1 and a count of 1 add up to 0, the front of the list. Both `result` and `removed`
      need the index rules of task 1.
  cut-start-below-front:
    concept: splicing
    message: |
      Task {{task}} misplaces a start that lies before the front of the list.

      The length plus such a start is still negative, and so counts from the end a second time.
      Where should it stop?
  cut-negative-count-repeats:
    concept: splicing
    message: |
      Task {{task}} moves the end of the run backwards when the count is negative.

      A negative count takes nothing out. Give it a lower limit before you use it.
  cut-negative-count-from-end:
    concept: splicing
    message: |
      Task {{task}} reads a negative count as a position from the end.

      Slice functions read every negative number that way, but a negative count means no items. Give
      it a lower limit before you cut.
  removed-adds-raw-indices:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} gets `result` right, but ends `removed` at the start plus the count, even when
      one is negative.

      From -1 to -1 plus 1 is from the last item to the front, which holds nothing. `removed` needs
      the same index rules as `result`.
  removed-adds-to-negative-start:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} gets `result` right, but ends `removed` by adding the count to a start that is
      still negative.

      -1 plus 1 is 0, the front of the list. Cut at the start first, and count within the rest.
  removed-despite-negative-count:
    near: ['Arr.sliceUntil', '.slice']
    concept: splicing
    message: |
      Task {{task}} reports items as removed when the count is negative.

      A slice reads a negative number as a position from the end. The count needs the same lower
      limit for `removed` as for `result`.
  removed-count-is-end-index:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} uses the count as the index at which `removed` ends.

      A slice runs from one position to another. The count is an amount, measured from the start.
  removed-runs-to-end:
    concept: splicing
    message: |
      Task {{task}} reports everything from the start on as removed.

      Only the counted items go. That takes a second cut.
  removed-read-from-result:
    message: |
      Task {{task}} reads `removed` from the new list.

      The removed items are no longer in that one. Which list still has them?
  removed-found-by-value:
    near: ['.includes', '.filter']
    message: |
      Task {{task}} misses a removed item when an equal one is in the new list.

      Items may repeat, so their values cannot tell you which ones went. Their positions can.
  result-lacks-new-items:
    message: |
      Task {{task}} leaves the new items out of `result`.

      `result` is the list that task 1 gives for the same four arguments.
  slice-adds-raw-indices:
    concept: splicing
    message: |
      Task {{task}} ends the slice at the start plus the length, which goes wrong when either is
      negative.

      A start of -1 and a length of 1 add up to 0, the front of the list. The slice follows the
      index rules of tasks 1 and 2.
  change-gets-raw-slice:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} replaces the right items, but can hand `change` the wrong ones when the start or
      length is negative.

      The slice that you read ends at the start plus the length, and -1 plus 1 is the front of the
      list. Which of your functions already finds this run?
  slice-start-below-front:
    concept: splicing
    message: |
      Task {{task}} misplaces a start that lies before the front of the list.

      The list's length plus such a start is still negative, and so counts from the end a second
      time. Where should it stop?
  negative-length-repeats:
    concept: splicing
    message: |
      Task {{task}} moves the end of the slice backwards when the length is negative.

      A negative length means an empty slice at the start. Give it a lower limit before you use it.
  negative-length-from-end:
    concept: splicing
    message: |
      Task {{task}} reads a negative length as a position from the end.

      Slice functions read every negative number that way, but a negative length means an empty
      slice. Give it a lower limit before you cut.
  length-is-end-index:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} uses the length as the index at which the items for `change` end.

      The length is an amount, measured from the start.
  skips-empty-slice:
    message: |
      Task {{task}} leaves the list as it is when the slice is empty.

      `change` may make items out of none, so it is called for an empty slice too.
  overwrites-by-new-length:
    message: |
      Task {{task}} takes out as many items as `change` returns.

      The slice may grow or shrink. What goes is the old slice, however long the new one is.
  keeps-old-slice:
    message: |
      Task {{task}} inserts the changed items, but keeps the old ones too.

      What `change` returns takes the place of the slice.
  changes-whole-list:
    message: |
      Task {{task}} hands the whole list to `change`.

      `change` should see the items of the slice and no others.
  returns-slice-alone:
    message: |
      Task {{task}} returns the changed slice without the items around it.

      The result is the whole list, with the changed items where the slice was.
  from-changes-other-side:
    message: |
      `{{function}}` changes the items before the index.

      Those are the ones to keep. `change` gets the items from the index on.
  from-drops-front:
    message: |
      `{{function}}` loses the items before the index.

      They stay in the result, ahead of what `change` returns.
  from-starts-one-late:
    concept: splicing
    message: |
      `{{function}}` leaves the item at the index out of the change.

      "From the index" includes that item.
  from-negative-is-front:
    near: ['Math.max']
    concept: splicing
    message: |
      `{{function}}` treats every negative index as the front of the list.

      A negative index counts from the end: -1 is before the last item.
  from-index-below-front:
    concept: splicing
    message: |
      `{{function}}` misplaces an index that lies before the front of the list.

      The length plus such an index is still negative, and so counts from the end a second time.
      Where should it stop?
  from-skips-empty-side:
    message: |
      `{{function}}` leaves the list as it is when there are no items from the index on.

      `change` may make items out of none, so it is called then too.
  from-changes-whole-list:
    message: |
      `{{function}}` hands the whole list to `change`.

      `change` should see only the items from the index on.
  before-changes-other-side:
    message: |
      `{{function}}` changes the items from the index on.

      Those are the ones to keep. `change` gets the items before the index.
  before-drops-rest:
    message: |
      `{{function}}` loses the items from the index on.

      They stay in the result, after what `change` returns.
  before-includes-index:
    concept: splicing
    message: |
      `{{function}}` includes the item at the index in the change.

      "Before the index" stops short of that item.
  before-negative-is-empty:
    near: ['updateSlice', 'Math.max']
    concept: splicing
    message: |
      `{{function}}` hands `change` no items when the index is negative.

      A negative index counts from the end, so -1 means all but the last item. Mind that it is a
      position: as a length, a negative number means none.
  before-index-below-front:
    concept: splicing
    message: |
      `{{function}}` misplaces an index that lies before the front of the list.

      The length plus such an index is still negative, and so counts from the end a second time.
      Where should it stop?
  before-skips-empty-side:
    message: |
      `{{function}}` leaves the list as it is when there are no items before the index.

      `change` may make items out of none, so it is called then too.
  before-swaps-sides:
    message: |
      `{{function}}` moves the changed items to the end of the list.

      The two sides keep their order: the changed one comes first.
  goes-before-ties:
    near: ['>=', '<=']
    concept: splicing
    message: |
      Task {{task}} puts the new item before those that it ties with.

      It belongs after them. What does your search do when `compare` returns 0?
  not-found-is-minus-one:
    near: ['.findIndex']
    concept: splicing
    message: |
      Task {{task}} puts an item that belongs last before the last item.

      Your search has to be able to answer "the end". A search that finds nothing often gives -1,
      which as a start means before the last item, and a binary search needs the length as its upper
      bound.
  loses-last-item:
    near: ['.findIndex', 'Arr.insertAt', 'loop']
    message: |
      Task {{task}} loses the new item when it belongs at the end.

      No item comes after it then, so a search for one finds nothing. That case still has to add it.
  last-item-goes-first:
    message: |
      Task {{task}} puts an item that belongs last at the front.

      When no item comes after the new one, its place is the end of the list.
  comparison-reversed:
    concept: splicing
    message: |
      Task {{task}} puts the new item before the first one that should precede it.

      `compare(a, b)` is negative when `a` goes first. Check the order of your arguments against the
      sign that you test for.
  search-reversed:
    concept: splicing
    message: |
      Task {{task}} searches the wrong half of the list at each step.

      `compare(a, b)` is negative when `a` goes first. If the new item goes before the middle one,
      which half holds its place?
  ignores-compare:
    near: ['>', '<']
    concept: splicing
    message: |
      Task {{task}} compares the items by their own size, and not by `compare`.

      The list may be sorted in any order, such as highest first. Only `compare` knows which.
  sorts-as-text:
    near: ['.sort', '.toSorted']
    concept: splicing
    message: |
      Task {{task}} orders the items as text, and not by `compare`.

      That is what sorting does when it is given no function. The list's order is the one that
      `compare` describes.
  expects-exactly-one:
    near: ['===']
    concept: splicing
    message: |
      Task {{task}} notices a later item only when `compare` gives exactly 1 or -1.

      `compare` may return any number. Only its sign counts.
  drops-ties:
    near: ['.filter', 'Arr.filter']
    message: |
      Task {{task}} loses the items that tie with the new one.

      Every old item stays. Those for which `compare` gives 0 come before the new item.

bans:
  no-library-version:
    uses:
      [
        Arr.splice,
        Arr.spliceWithRemoved,
        Arr.updateSlice,
        Arr.updateFrom,
        Arr.updateBefore,
        Arr.insertSorted,
      ]
    message: |
      Task {{task}} uses `{{used}}`, which this exercise rules out.

      It is one of the functions that you are building. `Arr.splitAt`, `Arr.sliceFrom` and
      `Arr.sliceUntil` are allowed, and so are your own functions.
  no-built-in-splice:
    uses: [.splice, .toSpliced]
    message: |
      Task {{task}} uses `{{used}}`, which this exercise rules out.

      Cut the list into pieces, and join the ones that you need.

advice:
  sorts-again:
    in: insertSorted
    uses: [.sort, .toSorted, Arr.sortBy]
    concept: splicing
    message: |
      Task {{task}} sorts, though its list is already in order.

      Only the new item's place is unknown. Search for it, and let task 1 put the item there.
  try-binary-search:
    in: insertSorted
    uses: [.findIndex, .findLastIndex, Arr.takeWhile]
    type: informative
    concept: splicing
    message: |
      Task {{task}} searches with `{{used}}`, which tries the items one by one.

      The list is sorted, so one look at the middle item rules out half of it. For a challenge, try
      a binary search.

praise:
  cuts-with-split-at:
    in: splice
    uses: [Arr.splitAt]
    message: '`Arr.splitAt` suits task {{task}}: it knows the rules for a negative or distant start.'
  builds-on-splice:
    in: updateSlice
    uses: [splice, spliceWithRemoved]
    message: Task {{task}} builds on your own splice, which already knows the index rules.
