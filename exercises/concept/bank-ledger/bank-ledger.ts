import { Arr, todo } from 'katafold/extras'

export interface Transaction {
  readonly kind: 'deposit' | 'withdrawal'
  readonly amount: number
}

export interface Totals {
  readonly paidIn: number
  readonly paidOut: number
}

/** Task 1: the balance after every transaction. */
export function closingBalance(ledger: readonly Transaction[], opening: number): number {
  return todo()
}

/** Task 2: the sum of the deposits, and the sum of the withdrawals. */
export function totals(ledger: readonly Transaction[]): Totals {
  return todo()
}

/** Task 3: the closing balance, if withdrawals that cannot be paid are declined. */
export function balanceWithoutOverdraft(ledger: readonly Transaction[], opening: number): number {
  return todo()
}

/** Task 4: the lowest balance that the account ever had. */
export function lowestBalance(ledger: readonly Transaction[], opening: number): number {
  return todo()
}

/** Task 5: every balance from the closing to the opening one, as in '80 <- 60 <- 10'. */
export function traceBack(ledger: readonly Transaction[], closing: number): string {
  return todo()
}
