import { Arr } from 'katafold/extras'

export interface Transaction {
  readonly kind: 'deposit' | 'withdrawal'
  readonly amount: number
}

export interface Totals {
  readonly paidIn: number
  readonly paidOut: number
}

function change({ kind, amount }: Transaction): number {
  return kind === 'deposit' ? amount : -amount
}

/** Task 1: the balance after every transaction. */
export function closingBalance(ledger: readonly Transaction[], opening: number): number {
  return Arr.foldl(ledger, opening, (balance, transaction) => balance + change(transaction))
}

/** Task 2: the sum of the deposits, and the sum of the withdrawals. */
export function totals(ledger: readonly Transaction[]): Totals {
  return Arr.foldl(ledger, { paidIn: 0, paidOut: 0 }, ({ paidIn, paidOut }, { kind, amount }) =>
    kind === 'deposit'
      ? { paidIn: paidIn + amount, paidOut }
      : { paidIn, paidOut: paidOut + amount },
  )
}

/** Task 3: the closing balance, if withdrawals that cannot be paid are declined. */
export function balanceWithoutOverdraft(ledger: readonly Transaction[], opening: number): number {
  return Arr.foldl(ledger, opening, (balance, transaction) => {
    const next = balance + change(transaction)
    return next < 0 ? balance : next
  })
}

/** Task 4: the lowest balance that the account ever had. */
export function lowestBalance(ledger: readonly Transaction[], opening: number): number {
  const start = { balance: opening, lowest: opening }
  const end = Arr.foldl(ledger, start, ({ balance, lowest }, transaction) => {
    const next = balance + change(transaction)
    return { balance: next, lowest: Math.min(lowest, next) }
  })
  return end.lowest
}

/** Task 5: every balance from the closing to the opening one, as in '80 <- 60 <- 10'. */
export function traceBack(ledger: readonly Transaction[], closing: number): string {
  const start = { balance: closing, trail: `${closing}` }
  const end = Arr.foldr(ledger, start, ({ balance, trail }, transaction) => {
    const earlier = balance - change(transaction)
    return { balance: earlier, trail: `${trail} <- ${earlier}` }
  })
  return end.trail
}
