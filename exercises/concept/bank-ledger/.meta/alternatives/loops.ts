type Transaction = Readonly<{ kind: 'deposit' | 'withdrawal'; amount: number }>
type Ledger = readonly Transaction[]

export function closingBalance(ledger: Ledger, opening: number): number {
  const { paidIn, paidOut } = totals(ledger)
  return opening + paidIn - paidOut
}

export function totals(ledger: Ledger): { paidIn: number; paidOut: number } {
  const sums = { paidIn: 0, paidOut: 0 }
  for (const { kind, amount } of ledger) sums[kind === 'deposit' ? 'paidIn' : 'paidOut'] += amount
  return sums
}

export function balanceWithoutOverdraft(ledger: Ledger, opening: number): number {
  let balance = opening
  for (const { kind, amount } of ledger) {
    if (kind === 'deposit') balance += amount
    else if (amount <= balance) balance -= amount
  }
  return balance
}

export function lowestBalance(ledger: Ledger, opening: number): number {
  let balance = opening
  let lowest = opening
  for (const { kind, amount } of ledger) {
    balance += kind === 'deposit' ? amount : -amount
    if (balance < lowest) lowest = balance
  }
  return lowest
}

export function traceBack(ledger: Ledger, closing: number): string {
  let balance = closing
  const balances = [balance]
  for (const { kind, amount } of ledger.toReversed()) {
    balance += kind === 'deposit' ? -amount : amount
    balances.push(balance)
  }
  return balances.join(' <- ')
}
