type Transaction = Readonly<{ kind: 'deposit' | 'withdrawal'; amount: number }>
type Ledger = readonly Transaction[]

const apply = (balance: number, { kind, amount }: Transaction): number =>
  kind === 'deposit' ? balance + amount : balance - amount

const balances = (ledger: Ledger, opening: number): number[] =>
  ledger.reduce(
    (seen, transaction, index) => {
      seen.push(apply(seen[index], transaction))
      return seen
    },
    [opening],
  )

const total = (ledger: Ledger, kind: Transaction['kind']): number =>
  ledger.filter((item) => item.kind === kind).reduce((sum, { amount }) => sum + amount, 0)

export const closingBalance = (ledger: Ledger, opening: number): number =>
  ledger.reduce(apply, opening)

export const totals = (ledger: Ledger): { paidIn: number; paidOut: number } => ({
  paidIn: total(ledger, 'deposit'),
  paidOut: total(ledger, 'withdrawal'),
})

export const balanceWithoutOverdraft = (ledger: Ledger, opening: number): number =>
  ledger.reduce(
    (balance, item) => (apply(balance, item) < 0 ? balance : apply(balance, item)),
    opening,
  )

export const lowestBalance = (ledger: Ledger, opening: number): number =>
  Math.min(...balances(ledger, opening))

export const traceBack = (ledger: Ledger, closing: number): string =>
  balances(ledger, closing - closingBalance(ledger, 0))
    .reverse()
    .join(' <- ')
