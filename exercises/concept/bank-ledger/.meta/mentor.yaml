mistakes:
  ignores-opening-balance:
    near: ['Arr.foldl', '.reduce']
    concept: folds
    message: |
      Task {{task}} begins at 0, whatever the opening balance is.

      A fold's first value is its answer for an empty list. What is that here?
  adds-withdrawals:
    message: |
      Task {{task}} adds a withdrawal to the balance, as if it were a deposit.

      An `amount` is always positive. It is `kind` that says which way the money goes.
  swaps-the-kinds:
    message: |
      Task {{task}} takes deposits away and adds withdrawals.

      Check which `kind` your condition asks for, and which branch subtracts.
  applies-last-transaction-only:
    concept: folds
    message: |
      Task {{task}} applies only the last transaction to the opening balance.

      Each step has to build on the balance from the step before. Which balance does yours start
      from?
  applies-first-transaction-only:
    near: ['loop']
    concept: folds
    message: |
      Task {{task}} applies only the first transaction.

      The result is ready only when every transaction has been seen. Where does your code stop?
  withdrawal-replaces-balance:
    concept: folds
    message: |
      Task {{task}} forgets the balance so far at each withdrawal.

      Both kinds of transaction build on the accumulator. Check that both branches use it.
  paid-out-is-negative:
    message: |
      Task {{task}} gives the withdrawals as a negative sum.

      `paidOut` says how much left the account, so it grows with each withdrawal.
  swaps-the-columns:
    message: |
      Task {{task}} has `paidIn` and `paidOut` the wrong way round.

      Deposits are paid in, and withdrawals are paid out.
  keeps-last-amounts-only:
    concept: folds
    message: |
      Task {{task}} gives the last amount of each kind, not the sum.

      A field's new value has to build on its value in the accumulator.
  resets-the-other-column:
    concept: folds
    message: |
      Task {{task}} sets one total back to 0 whenever it adds to the other.

      A step returns the whole accumulator, so it has to carry over the field that does not change.
  counts-transactions:
    message: |
      Task {{task}} counts the transactions, and not their amounts.

      Each one adds its `amount` to a total.
  declines-nothing:
    concept: folds
    message: |
      Task {{task}} pays every withdrawal, even one that is more than the balance.

      Decide at each transaction. A step skips an item by returning the accumulator as it was.
  declines-exact-balance:
    near: ['>', '<=', '>=', '<']
    message: |
      Task {{task}} declines a withdrawal that would leave exactly 0.

      The account may be empty. Only a withdrawal of more than the balance is declined.
  empties-the-account:
    near: ['Math.max']
    concept: folds
    message: |
      Task {{task}} sets the balance to 0 when a withdrawal is too large.

      A declined withdrawal takes nothing. What does a step return to leave things as they were?
  checks-against-opening:
    near: ['.filter', 'Arr.filter']
    concept: folds
    message: |
      Task {{task}} compares each withdrawal with the opening balance.

      What counts is the balance at that moment, and in a fold that is the accumulator.
  stops-at-first-decline:
    near: ['loop']
    message: |
      Task {{task}} stops at the first withdrawal that it declines.

      Only that one is skipped. The transactions after it still count.
  declines-large-deposits:
    message: |
      Task {{task}} declines a deposit that is more than the balance.

      Only a withdrawal can overdraw the account. Look at `kind` too.
  pays-newest-first:
    near: ['Arr.foldr', '.reduceRight']
    concept: folds
    message: |
      Task {{task}} goes through the ledger from the newest transaction to the oldest.

      A withdrawal is paid from the money that came before it. Which fold begins at the first item?
  lowest-starts-at-zero:
    concept: folds
    message: |
      Task {{task}} begins with 0 as the lowest balance, which the account may never have had.

      Before any transaction, what is the lowest balance so far?
  lowest-skips-opening:
    near: ['Math.min']
    concept: folds
    message: |
      Task {{task}} leaves the opening balance out.

      It counts too, and for an empty ledger it is the only balance. What should the lowest so far
      begin as?
  lowest-skips-closing:
    near: ['Math.min']
    concept: folds
    message: |
      Task {{task}} leaves out the balance after the last transaction.

      Does your code compare the balance from before a transaction, or from after it?
  lowest-is-the-balance-too:
    near: ['Math.min']
    concept: folds
    message: |
      Task {{task}} takes away every withdrawal, and ignores the deposits between them.

      The running balance and the lowest so far are two numbers, and one cannot stand for both. An
      accumulator can be a record.
  gives-closing-balance:
    concept: folds
    message: |
      Task {{task}} gives the closing balance, not the lowest.

      The low point may lie in the middle. Remember it beside the running balance, and return that
      one.
  finds-the-highest:
    near: ['Math.max', '>']
    message: |
      Task {{task}} gives the highest balance, not the lowest.

      Check which of two balances your comparison keeps.
  lowest-walks-backwards:
    near: ['Arr.foldr', '.reduceRight']
    concept: folds
    message: |
      Task {{task}} applies the transactions from the newest to the oldest.

      The opening balance comes before the first item. Which fold begins there?
  undoes-oldest-first:
    near: ['Arr.foldl', '.reduce', 'loop']
    concept: folds
    message: |
      Task {{task}} undoes the oldest transaction first, so the balances in the middle are wrong.

      The closing balance comes after the last transaction, so that is the one to undo first. Which
      fold begins at the right?
  applies-instead-of-undoing:
    message: |
      Task {{task}} applies each transaction again, where it should undo it.

      The direction is right. Was the balance before a deposit higher or lower than after it?
  walks-forward-from-closing:
    near: ['Arr.foldl', '.reduce', 'loop']
    concept: folds
    message: |
      Task {{task}} treats the closing balance as the opening one, and goes forward from it.

      Two things have to turn round: the order of the transactions, and what each does to the
      balance.
  trail-is-backwards:
    message: |
      Task {{task}} has the right balances, but with the opening one first.

      The trail begins with the closing balance. To which end do you add each earlier one?
  trail-omits-closing:
    concept: folds
    message: |
      Task {{task}} leaves the closing balance out.

      It is there before any transaction is undone, so it belongs in the first value.
  trail-omits-opening:
    concept: folds
    message: |
      Task {{task}} leaves the opening balance out.

      There is one more balance than there are transactions. Begin with the closing one, and let
      each step add the balance that it has worked out.
  undoes-from-closing-each-time:
    concept: folds
    message: |
      Task {{task}} undoes each transaction from the closing balance, not from the balance before it
      in the trail.

      Each step needs the balance that the last step reached. Carry it along with the text.

advice:
  try-a-fold:
    in: closingBalance
    uses: [loop, .forEach]
    without: [Arr.foldl, Arr.foldr, .reduce, .reduceRight]
    type: informative
    concept: folds
    message: |
      Task {{task}} works with a loop, and is a good place to try a fold.

      `Arr.foldl` takes the value that the loop begins with, and a function that does one turn.
  fold-from-the-right:
    in: traceBack
    uses: [Arr.reverse, .reverse, .toReversed]
    without: [Arr.foldr, .reduceRight]
    type: informative
    concept: folds
    message: |
      Task {{task}} turns an array round with `{{used}}`.

      `Arr.foldr` begins at the last item, so with it nothing has to be reversed.

praise:
  folds-the-balance:
    in: balanceWithoutOverdraft
    uses: [Arr.foldl, .reduce]
    without: [loop, .forEach]
    message: '`{{used}}` suits task {{task}}: each step gets what the transactions before it left.'
  folds-from-the-right:
    in: traceBack
    uses: [Arr.foldr, .reduceRight]
    message: '`{{used}}` suits task {{task}}: it begins at the newest transaction.'
