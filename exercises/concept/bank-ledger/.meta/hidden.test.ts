import { describe, expect, it } from 'vitest'
import {
  balanceWithoutOverdraft,
  closingBalance,
  lowestBalance,
  totals,
  traceBack,
} from '../bank-ledger.ts'

const deposit = (amount: number) => ({ kind: 'deposit', amount }) as const
const withdraw = (amount: number) => ({ kind: 'withdrawal', amount }) as const

describe('closingBalance', () => {
  it('can end below 0', () => {
    expect(closingBalance([withdraw(30), withdraw(1)], 0)).toBe(-31)
  })

  it('can begin below 0', () => {
    expect(closingBalance([deposit(30)], -30)).toEqual(0)
  })

  it('gets through a long ledger', () => {
    expect(
      closingBalance(
        Array.from({ length: 1000 }, () => deposit(2)),
        1,
      ),
    ).toBe(2001)
  })
})

describe('totals', () => {
  it('adds up several withdrawals', () => {
    expect(totals([withdraw(5), withdraw(5), withdraw(1)])).toEqual({ paidIn: 0, paidOut: 11 })
  })

  it('has nothing paid out when there are deposits only', () => {
    expect(totals([deposit(7)])).toEqual({ paidIn: 7, paidOut: 0 })
  })

  it('begins afresh at each call', () => {
    totals([deposit(1), withdraw(2)])
    expect(totals([deposit(1), withdraw(2)])).toEqual({ paidIn: 1, paidOut: 2 })
  })
})

describe('balanceWithoutOverdraft', () => {
  it('is the opening balance for an empty ledger', () => {
    expect(balanceWithoutOverdraft([], 25)).toBe(25)
  })

  it('declines a withdrawal that is one cent too large', () => {
    expect(balanceWithoutOverdraft([withdraw(26)], 25)).toBe(25)
  })

  it('pays a smaller withdrawal after a declined one', () => {
    expect(balanceWithoutOverdraft([withdraw(50), withdraw(20), withdraw(20)], 30)).toBe(10)
  })

  it('does not pay from a later deposit', () => {
    expect(balanceWithoutOverdraft([withdraw(10), deposit(40)], 0)).toBe(40)
  })
})

describe('lowestBalance', () => {
  it('is the opening balance for an empty ledger', () => {
    expect(lowestBalance([], -5)).toBe(-5)
  })

  it('counts the closing balance', () => {
    expect(lowestBalance([withdraw(10), withdraw(10)], 50)).toBe(30)
  })

  it('finds the deeper of two dips', () => {
    expect(lowestBalance([withdraw(10), deposit(30), withdraw(35), deposit(1)], 0)).toBe(-15)
    expect(lowestBalance([withdraw(20), deposit(30), withdraw(15), deposit(1)], 0)).toBe(-20)
  })
})

describe('traceBack', () => {
  it('undoes a single withdrawal', () => {
    expect(traceBack([withdraw(5)], -5)).toBe('-5 <- 0')
  })

  it('shows a balance each time it comes', () => {
    expect(traceBack([deposit(5), withdraw(5), deposit(7), withdraw(7)], 0)).toBe(
      '0 <- 7 <- 0 <- 5 <- 0',
    )
  })
})
