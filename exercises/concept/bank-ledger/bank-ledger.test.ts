import { describe, expect, it } from 'vitest'
import {
  balanceWithoutOverdraft,
  closingBalance,
  lowestBalance,
  totals,
  traceBack,
} from './bank-ledger.ts'

const deposit = (amount: number) => ({ kind: 'deposit', amount }) as const
const withdraw = (amount: number) => ({ kind: 'withdrawal', amount }) as const
const ledger = [deposit(50), withdraw(80), deposit(100)]

describe('closingBalance', () => {
  it('is the opening balance for an empty ledger', () => {
    expect(closingBalance([], 25)).toBe(25)
  })

  it('adds deposits and takes away withdrawals', () => {
    expect(closingBalance(ledger, 10)).toBe(80)
  })
})

describe('totals', () => {
  it('is 0 twice for an empty ledger', () => {
    expect(totals([])).toEqual({ paidIn: 0, paidOut: 0 })
  })

  it('adds up each kind by itself', () => {
    expect(totals(ledger)).toEqual({ paidIn: 150, paidOut: 80 })
  })
})

describe('balanceWithoutOverdraft', () => {
  it('declines a withdrawal that is too large, and goes on', () => {
    expect(balanceWithoutOverdraft(ledger, 10)).toBe(160)
  })

  it('lets a withdrawal empty the account', () => {
    expect(balanceWithoutOverdraft([deposit(5), withdraw(30)], 25)).toEqual(0)
  })
})

describe('lowestBalance', () => {
  it('finds a low point in the middle', () => {
    expect(lowestBalance(ledger, 10)).toBe(-20)
  })

  it('counts the opening balance', () => {
    expect(lowestBalance([deposit(5)], 25)).toBe(25)
  })
})

describe('traceBack', () => {
  it('shows the closing balance alone for an empty ledger', () => {
    expect(traceBack([], 25)).toBe('25')
  })

  it('undoes the newest transaction first', () => {
    expect(traceBack(ledger, 80)).toBe('80 <- -20 <- 60 <- 10')
  })
})
