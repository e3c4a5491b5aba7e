import fc from 'fast-check'
import type { Probe } from 'katafold'
import type { Transaction } from './exemplar.ts'

type Ledger = readonly Transaction[]

const transaction = fc
  .tuple(fc.constantFrom('deposit', 'withdrawal'), fc.constantFrom(10, 20, 30, 5))
  .map(([kind, amount]): Transaction => ({ kind, amount }))
const ledger = fc.array(transaction, { maxLength: 6 })
const balance = fc.constantFrom(0, 10, 20, 100, -10)

const changes = (ledger: Ledger): number[] =>
  ledger.map(({ kind, amount }) => (kind === 'deposit' ? amount : -amount))
const undoings = (ledger: Ledger): number[] => changes(ledger).map((change) => -change)
const sum = (numbers: number[]): number => numbers.reduce((total, n) => total + n, 0)
const paid = (ledger: Ledger, kind: Transaction['kind']): number =>
  sum(ledger.filter((item) => item.kind === kind).map(({ amount }) => amount))
const columns = (ledger: Ledger): unknown => ({
  paidIn: paid(ledger, 'deposit'),
  paidOut: paid(ledger, 'withdrawal'),
})
const running = (changes: number[], first: number): number[] => [
  first,
  ...changes.map((_, index) => first + sum(changes.slice(0, index + 1))),
]
const payIfCovered = (balance: number, change: number): number =>
  balance + change < 0 ? balance : balance + change
const trail = (balances: number[]): string => balances.join(' <- ')

export const closingBalance: Probe<[Ledger, number]> = {
  input: fc.tuple(ledger, balance),
  mistakes: {
    'ignores-opening-balance': (ledger) => sum(changes(ledger)),
    'adds-withdrawals': (ledger, opening) => opening + sum(ledger.map(({ amount }) => amount)),
    'swaps-the-kinds': (ledger, opening) => opening + sum(undoings(ledger)),
    'applies-last-transaction-only': (ledger, opening) => opening + sum(changes(ledger.slice(-1))),
    'applies-first-transaction-only': (ledger, opening) =>
      opening + sum(changes(ledger.slice(0, 1))),
    'withdrawal-replaces-balance': (ledger, opening) =>
      changes(ledger).reduce(
        (balance, change) => (change > 0 ? balance + change : change),
        opening,
      ),
  },
}

export const totals: Probe<[Ledger]> = {
  input: fc.tuple(ledger),
  mistakes: {
    'paid-out-is-negative': (ledger) => ({
      paidIn: paid(ledger, 'deposit'),
      paidOut: 0 - paid(ledger, 'withdrawal'),
    }),
    'swaps-the-columns': (ledger) => ({
      paidIn: paid(ledger, 'withdrawal'),
      paidOut: paid(ledger, 'deposit'),
    }),
    'keeps-last-amounts-only': (ledger) => ({
      paidIn: ledger.findLast(({ kind }) => kind === 'deposit')?.amount ?? 0,
      paidOut: ledger.findLast(({ kind }) => kind === 'withdrawal')?.amount ?? 0,
    }),
    'resets-the-other-column': (ledger) =>
      columns(ledger.slice(ledger.findLastIndex(({ kind }) => kind !== ledger.at(-1)?.kind) + 1)),
    'counts-transactions': (ledger) => columns(ledger.map(({ kind }) => ({ kind, amount: 1 }))),
  },
}

export const balanceWithoutOverdraft: Probe<[Ledger, number]> = {
  input: fc.tuple(ledger, fc.constantFrom(0, 10, 20, 30)),
  mistakes: {
    'declines-nothing': (ledger, opening) => opening + sum(changes(ledger)),
    'declines-exact-balance': (ledger, opening) =>
      changes(ledger).reduce(
        (balance, change) => (balance + change > 0 ? balance + change : balance),
        opening,
      ),
    'empties-the-account': (ledger, opening) =>
      changes(ledger).reduce((balance, change) => Math.max(0, balance + change), opening),
    'checks-against-opening': (ledger, opening) =>
      opening + sum(changes(ledger).filter((change) => opening + change >= 0)),
    'stops-at-first-decline': (ledger, opening) => {
      const balances = running(changes(ledger), opening)
      return balances.find((_, index) => balances[index + 1] < 0) ?? balances.at(-1)
    },
    'declines-large-deposits': (ledger, opening) =>
      changes(ledger).reduce(
        (balance, change) => (Math.abs(change) > balance ? balance : balance + change),
        opening,
      ),
    'pays-newest-first': (ledger, opening) => changes(ledger).reduceRight(payIfCovered, opening),
  },
}

export const lowestBalance: Probe<[Ledger, number]> = {
  input: fc.tuple(ledger, balance),
  mistakes: {
    'lowest-starts-at-zero': (ledger, opening) =>
      Math.min(0, ...running(changes(ledger), opening).slice(1)),
    'lowest-skips-opening': (ledger, opening) =>
      Math.min(...running(changes(ledger), opening).slice(1)),
    'lowest-skips-closing': (ledger, opening) =>
      Math.min(opening, ...running(changes(ledger), opening).slice(0, -1)),
    'lowest-is-the-balance-too': (ledger, opening) =>
      changes(ledger).reduce((lowest, change) => Math.min(lowest, lowest + change), opening),
    'gives-closing-balance': (ledger, opening) => opening + sum(changes(ledger)),
    'finds-the-highest': (ledger, opening) => Math.max(...running(changes(ledger), opening)),
    'lowest-walks-backwards': (ledger, opening) =>
      Math.min(...running(changes(ledger).reverse(), opening)),
  },
}

export const traceBack: Probe<[Ledger, number]> = {
  input: fc.tuple(ledger, balance),
  mistakes: {
    'undoes-oldest-first': (ledger, closing) => trail(running(undoings(ledger), closing)),
    'applies-instead-of-undoing': (ledger, closing) =>
      trail(running(changes(ledger).reverse(), closing)),
    'walks-forward-from-closing': (ledger, closing) => trail(running(changes(ledger), closing)),
    'trail-is-backwards': (ledger, closing) =>
      trail(running(undoings(ledger).reverse(), closing).reverse()),
    'trail-omits-closing': (ledger, closing) =>
      trail(running(undoings(ledger).reverse(), closing).slice(1)),
    'trail-omits-opening': (ledger, closing) =>
      trail(running(undoings(ledger).reverse(), closing).slice(0, -1)),
    'undoes-from-closing-each-time': (ledger, closing) =>
      trail([
        closing,
        ...undoings(ledger)
          .reverse()
          .map((change) => closing + change),
      ]),
  },
}
