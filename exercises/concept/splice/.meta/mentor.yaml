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
    near: ['Arr.sliceFrom']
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
  raw-count-is-end-index:
    concept: splicing
    message: |
      Task {{task}} resumes the list at the count, as if that were an index.

      The count says how many items go, beginning at the start. It is an index only within the part
      from the start on.
  takes-one-too-few:
    concept: splicing
    message: |
      Task {{task}} takes out one item too few.

      A slice stops before its end index, so the kept items resume a whole count after the start.
  raw-sum-plus-one:
    concept: splicing
    message: |
      Task {{task}} resumes the list one place after the start plus the count.

      With a count of 0, the item at the start stays. Mind too that either number may be negative.
  starts-one-late:
    concept: splicing
    message: |
      Task {{task}} starts one place too late.

      A start of 0 is before the first item, so nothing is kept ahead of it.
  minus-one-is-end:
    concept: splicing
    message: |
      Task {{task}} places a negative start one item too late.

      -1 is before the last item, not after it.
  negative-start-too-early:
    concept: splicing
    message: |
      Task {{task}} places a negative start one item too early.

      -1 is before the last item, whose index is the length minus 1.
  start-loses-sign:
    near: ['Math.abs']
    concept: splicing
    message: |
      Task {{task}} counts a negative start from the front.

      It counts from the end: -1 is before the last item.
  start-stops-at-last-item:
    near: ['Math.min']
    concept: splicing
    message: |
      Task {{task}} pulls a start at the end of the list back to the last item.

      A list has one more gap than it has items. The highest start is the length itself.
  count-loses-sign:
    near: ['Math.abs']
    concept: splicing
    message: |
      Task {{task}} takes items out for a negative count, as if it were positive.

      A negative count means no items.
  takes-nothing-out:
    message: |
      Task {{task}} puts the new items in, but takes nothing out.

      The kept items resume after the counted ones, not at the start.
  loses-the-rest:
    message: |
      Task {{task}} loses every item from the start on.

      Only the counted items go. Those after them follow the new ones.
  new-items-nested:
    message: |
      Task {{task}} puts `insert` into the list as one item.

      Its items go in one by one. What does `...` do to an array inside brackets?
  new-items-go-last:
    message: |
      Task {{task}} adds the new items at the end of the list.

      They go where the old ones were, between the two kept parts.
  new-items-reversed:
    message: |
      Task {{task}} inserts the new items in reverse order.

      Items that are put in one by one at the same index push each other back.
  distant-start-ignored:
    concept: splicing
    message: |
      Task {{task}} inserts nothing when the start is above the length.

      Such a start means the end of the list, and the new items go there.
  takes-out-by-value:
    near: ['.includes', '.filter']
    message: |
      Task {{task}} also takes out items elsewhere that equal a removed one.

      Items may repeat. Choose them by position, not by value.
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
  cut-adds-to-negative-start:
    concept: splicing
    message: |
      Task {{task}} finds the end of the run by adding the count to a start that is still negative.

      -1 plus 1 is 0, the front of the list. Cut at the start first, and count within the rest.
  cut-no-lower-limits:
    concept: splicing
    message: |
      Task {{task}} lets a very low start and a negative count go below 0.

      Counting the start from the end can leave it negative, and a negative count steps backwards.
      Each needs a lower limit.
  cut-negative-start-is-front:
    near: ['Math.max']
    concept: splicing
    message: |
      Task {{task}} treats every negative start as the front of the list.

      A negative start counts from the end: -1 is before the last item.
  cut-count-is-end-index:
    concept: splicing
    message: |
      Task {{task}} uses the count as the index at which the run ends.

      The count is an amount, measured from the start.
  removed-end-steps-back:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} can report items as removed when the count is negative.

      The start plus such a count can fall below 0, which a slice counts from the end. Give the
      count a lower limit.
  removed-start-below-front:
    concept: splicing
    message: |
      Task {{task}} gets `removed` wrong for a start that lies before the front of the list.

      The length plus such a start is still negative. It has to stop at the front, as it does for
      `result`.
  removed-negative-start-is-front:
    near: ['Math.max']
    concept: splicing
    message: |
      Task {{task}} reads `removed` from the front of the list when the start is negative.

      A negative start counts from the end, for `removed` as for `result`.
  removed-one-too-many:
    concept: splicing
    message: |
      Task {{task}} reports one item too many as removed.

      A slice stops before its end index. With a count of 0, `removed` is empty.
  removed-one-too-few:
    concept: splicing
    message: |
      Task {{task}} reports one item too few as removed.

      A slice already stops before its end index, so that index needs no correction.
  removed-read-from-front:
    concept: splicing
    message: |
      Task {{task}} reads `removed` from the front of the list, whatever the start.

      Count within the part that comes from the start on.
  removed-stays-empty:
    message: |
      Task {{task}} never reports an item as removed.

      `removed` holds the run that `result` leaves out. Read it from the list that you were given.
  removed-is-inserted:
    message: |
      Task {{task}} reports the new items as removed.

      `removed` holds the old items whose place they take.
  fields-swapped:
    message: |
      Task {{task}} has `result` and `removed` the wrong way round.

      `result` is the new list, and `removed` is what was taken out.
  result-is-old-list:
    concept: immutability
    message: |
      Task {{task}} returns the old list as `result`.

      Task 1 changes nothing in place. The list that it returns is the result.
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
  slice-adds-to-negative-start:
    concept: splicing
    message: |
      Task {{task}} finds the end of the slice by adding the length to a start that is still
      negative.

      -1 plus 1 is 0, the front of the list. Cut at the start first, and count within the rest.
  slice-no-lower-limits:
    concept: splicing
    message: |
      Task {{task}} lets a very low start and a negative length go below 0.

      Counting the start from the end can leave it negative, and a negative length steps backwards.
      Each needs a lower limit.
  slice-negative-start-is-front:
    near: ['Math.max']
    concept: splicing
    message: |
      Task {{task}} treats every negative start as the front of the list.

      A negative start counts from the end: -1 is before the last item.
  slice-ends-at-length:
    concept: splicing
    message: |
      Task {{task}} uses the length as the index at which the slice ends.

      The length is an amount, measured from the start.
  slice-one-too-long:
    concept: splicing
    message: |
      Task {{task}} takes one item too many into the slice.

      A slice of length 0 is empty. Check where yours ends.
  change-gets-negative-start:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} hands `change` the wrong items when the start is negative.

      The start plus the length can reach 0, which is the front of the list. Which of your functions
      already finds this run?
  change-gets-length-from-end:
    near: ['Arr.sliceUntil', '.slice']
    concept: splicing
    message: |
      Task {{task}} hands items to `change` when the length is negative.

      A slice function reads a negative number as a position from the end, but a negative length
      means no items.
  change-gets-end-below-zero:
    near: ['.slice']
    concept: splicing
    message: |
      Task {{task}} can hand items to `change` when the length is negative.

      The start plus such a length can fall below 0, which a slice counts from the end. Give the
      length a lower limit.
  change-gets-the-rest:
    message: |
      Task {{task}} hands `change` everything from the start on.

      The slice stops after `length` items. That takes a second cut.
  skips-zero-length:
    message: |
      Task {{task}} leaves the list as it is when the length is 0 or less.

      `change` may make items out of none, so it is called for an empty slice too.
  loses-items-after-slice:
    message: |
      Task {{task}} loses the items after the slice.

      The result has three parts: what comes before, the changed items, and what comes after.
  changed-items-nested:
    message: |
      Task {{task}} puts the array from `change` into the list as one item.

      Its items go in one by one. What does `...` do to an array inside brackets?
  changes-item-by-item:
    near: ['.flatMap']
    message: |
      Task {{task}} calls `change` for each item by itself.

      It needs the whole slice at once, or it could not reverse it.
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
  from-swaps-sides:
    message: |
      `{{function}}` moves the changed items to the front of the list.

      The two sides keep their order: the changed one comes last.
  from-loses-item-at-index:
    concept: splicing
    message: |
      `{{function}}` starts the items for `change` one place after the index.

      A slice up to an index stops before it, so the other side begins at that same index.
  from-index-plus-one:
    concept: splicing
    message: |
      `{{function}}` cuts at the index plus one.

      "From the index" includes the item at the index.
  from-keeps-old-items:
    message: |
      `{{function}}` adds the changed items, but keeps the old ones too.

      Only the items before the index are kept.
  from-ignores-the-end:
    message: |
      `{{function}}` leaves the list as it is when the index is at the end or beyond it.

      `change` may make items out of none, so it is called then too.
  from-ignores-odd-index:
    concept: splicing
    message: |
      `{{function}}` leaves the list as it is when the index is negative or above the length.

      A negative index counts from the end, and a high one means the end.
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
  before-negative-keeps-old:
    near: ['splice']
    concept: splicing
    message: |
      `{{function}}` keeps the old items as well as the changed ones when the index is negative.

      As a position, -1 means all but the last item. As a count of items to take out, it means none.
  before-index-plus-one:
    concept: splicing
    message: |
      `{{function}}` cuts at the index plus one.

      "Before the index" stops short of the item at the index.
  before-index-minus-one:
    concept: splicing
    message: |
      `{{function}}` cuts at the index minus one.

      A slice already stops before its end index, so the index needs no correction.
  before-loses-item-at-index:
    concept: splicing
    message: |
      `{{function}}` resumes the list one place after the index.

      The item at the index is the first of those that are kept.
  before-keeps-old-items:
    message: |
      `{{function}}` adds the changed items, but keeps the old ones too.

      Only the items from the index on are kept.
  before-ignores-low-index:
    concept: splicing
    message: |
      `{{function}}` leaves the list as it is when the index is 0 or less.

      A negative index counts from the end, and `change` is called for an empty side too.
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
  always-goes-last:
    message: |
      Task {{task}} always adds the item at the end.

      Its place depends on how it compares with the others. If you search or sort, check that the
      result is used.
  always-goes-first:
    message: |
      Task {{task}} always adds the item at the front.

      Its place depends on how it compares with the others. If you search or sort, check that the
      result is used.
  replaces-next-item:
    near: ['splice']
    concept: splicing
    message: |
      Task {{task}} finds the right place, but overwrites the item there.

      An insertion takes nothing out.
  one-place-late:
    concept: splicing
    message: |
      Task {{task}} puts the new item one place too late.

      It goes before the first later item, so it takes that item's index.
  one-place-early:
    concept: splicing
    message: |
      Task {{task}} puts the new item one place too early.

      It goes after the last item that precedes it or ties with it, so its index is one higher.
  first-item-goes-last:
    near: ['||', '>']
    concept: maybe
    message: |
      Task {{task}} puts an item that belongs first at the end.

      Index 0 is a place like any other. Make sure that your code does not take it for "not found".
  any-difference-is-later:
    concept: splicing
    message: |
      Task {{task}} puts the new item before the first one that it does not tie with.

      `compare` returns a number, and as a condition a negative one counts as true too. Test its
      sign.
  skips-tied-item:
    message: |
      Task {{task}} leaves the new item out when it ties with an old one.

      It always goes in, after those that it ties with.
  stops-at-first-tie:
    near: ['===']
    concept: splicing
    message: |
      Task {{task}} can put the new item in the middle of those that it ties with.

      More ties may follow the first one that you meet. Keep searching to the right.
  sorts-by-size:
    near: ['.sort', '.toSorted', 'Arr.sortBy']
    concept: splicing
    message: |
      Task {{task}} sorts the items from low to high, and not by `compare`.

      The list may be in any order, such as highest first. Only `compare` knows which.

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
