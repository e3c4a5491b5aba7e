mistakes:
  changes-the-second-half:
    concept: signatures
    message: |
      Task {{task}} changes the second half of the pair, not the first.

      Read the type of `change`: it accepts a `First`. A tuple's positions count from 0.
  changes-both-halves:
    near: ['.map', 'Arr.map']
    concept: signatures
    message: |
      Task {{task}} changes both halves of the pair.

      `change` accepts a `First` only, and the result still holds a `Second`. Treat each half by
      itself.
  swaps-the-halves:
    concept: signatures
    message: |
      Task {{task}} puts the changed half second.

      Read the result's type, `[Result, Second]`, from left to right.
  returns-no-pair:
    concept: signatures
    message: |
      Task {{task}} returns the changed half alone.

      The signature promises a tuple of two. Where is the `Second`?
  failures-come-first:
    message: |
      Task {{task}} returns the two halves the wrong way round.

      The items that pass the test come first. Both halves have one type, so the compiler cannot
      tell.
  second-half-has-everything:
    near: ['.push']
    message: |
      Task {{task}} puts every item in the second half, even those that pass.

      Each item belongs in one half only.
  both-halves-pass:
    near: ['.filter', 'Arr.filter']
    message: |
      Task {{task}} fills both halves with the items that pass.

      The second half needs the opposite question.
  second-half-stays-empty:
    message: |
      Task {{task}} loses the items that fail the test.

      They belong in the second half. If you negate the test, negate its answer for an item, not the
      function itself.
  cuts-at-first-failure:
    near: ['Arr.takeWhile', '.findIndex']
    message: |
      Task {{task}} cuts the array in two at the first item that fails.

      An item further on may pass again. Each item is tested by itself.
  reverses-the-halves:
    near: ['.unshift']
    message: |
      Task {{task}} gives each half in reverse order.

      Both keep the order of `items`. To which end do you add?
  everything-passes:
    concept: signatures
    message: |
      Task {{task}} puts every item in the first half, whatever the test says.

      `test` is a function, and a function by itself counts as true. Is it called with each item?
  follows-the-left-array:
    near: ['.map', 'loop']
    concept: signatures
    message: |
      Task {{task}} goes on to the end of `lefts` when `rights` is shorter.

      `combine` then gets `undefined` in place of a `Right`. The compiler does not check an index,
      so your code has to stop in time.
  follows-the-right-array:
    near: ['.map', 'loop']
    concept: signatures
    message: |
      Task {{task}} goes on to the end of `rights` when `lefts` is shorter.

      `combine` then gets `undefined` in place of a `Left`. The compiler does not check an index, so
      your code has to stop in time.
  follows-the-longer-array:
    near: ['Math.max']
    message: |
      Task {{task}} goes on to the end of the longer array.

      Past the end of the shorter one there is nothing to combine with.
  goes-one-too-far:
    near: ['<=']
    message: |
      Task {{task}} makes one result too many.

      The last index of an array is one less than its length. Where does your code stop?
  swaps-left-and-right:
    concept: signatures
    message: |
      Task {{task}} hands `combine` its two arguments the wrong way round.

      Its type says which comes first: `(left: Left, right: Right)`.
  combines-every-pair:
    near: ['.flatMap', 'loop']
    message: |
      Task {{task}} combines every left item with every right item.

      Only items at the same position belong together, so one walk covers both arrays.
  skips-falsy-items:
    near: ['&&']
    concept: signatures
    message: |
      Task {{task}} skips a position where an item is 0.

      An item may be of any type, and may count as false. Let the arrays' lengths say which
      positions exist.
  skips-falsy-answers:
    concept: maybe
    message: |
      Task {{task}} passes over answers such as `0` and `null`.

      A `Result` may be of any type, and may count as false. Only `undefined` means "no answer".
  skips-null-answers:
    near: ['??']
    concept: maybe
    message: |
      Task {{task}} passes over an answer of `null`.

      Only `undefined` means "no answer" here, while `??` and `!=` take `null` as missing too.
  returns-the-item:
    near: ['.find']
    concept: signatures
    message: |
      Task {{task}} returns the item that has an answer, not the answer.

      The signature promises a `Result`. Which argument can make one?
  last-answer-wins:
    near: ['loop', '.forEach']
    message: |
      Task {{task}} gives the last answer, not the first.

      Once there is an answer, no later one may replace it.
  tries-first-item-only:
    near: ['loop']
    message: |
      Task {{task}} gives up when the first item has no answer.

      A later item may have one. Return early only with an answer in hand.
  returns-every-answer:
    near: ['Arr.filterMap', '.filter']
    concept: signatures
    message: |
      Task {{task}} returns an array of all the answers.

      `Maybe<Result>` is one Result or nothing. Which one does the task want?
  runs-second-then-first:
    concept: signatures
    message: |
      Task {{task}} runs `second` before `first`.

      In nested calls the inner one runs first. Which of the two accepts an `Input`?
  runs-first-only:
    concept: signatures
    message: |
      Task {{task}} gives the result of `first`, without `second` applied to it.

      That is a `Middle`, and the signature promises an `Output`. Which function turns one into the
      other?
  second-gets-the-input:
    concept: signatures
    message: |
      Task {{task}} gives what `second` makes of the original input.

      `second` accepts a `Middle`. Where does one come from?

praise:
  builds-on-zip:
    in: zipWith
    uses: [Arr.zip]
    message: '`Arr.zip` suits task {{task}}: it stops at the end of the shorter array for you.'
  names-the-other-half:
    in: partition
    uses: [Arr.removeWhen]
    message: '`Arr.removeWhen` suits task {{task}}: it gives the items that fail a test.'
