import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { changeQuantity, limitToStock, total } from './shopping-cart.ts'

const dict = (entries: Record<string, number>) => Dict.fromList(Object.entries(entries))

describe('changeQuantity', () => {
  it('adds a new product', () => {
    expect(changeQuantity(dict({ jam: 1 }), 'tea', 2)).toEqual(dict({ jam: 1, tea: 2 }))
  })

  it('adds to the quantity in the cart', () => {
    expect(changeQuantity(dict({ tea: 2 }), 'tea', 3)).toEqual(dict({ tea: 5 }))
  })

  it('removes a product that falls to 0', () => {
    expect(changeQuantity(dict({ jam: 1, tea: 2 }), 'tea', -2)).toEqual(dict({ jam: 1 }))
  })
})

describe('limitToStock', () => {
  it('lowers a quantity to the stock, and raises none', () => {
    const limited = limitToStock(dict({ jam: 1, tea: 5 }), dict({ jam: 4, tea: 2 }))
    expect(limited).toEqual(dict({ jam: 1, tea: 2 }))
  })

  it('removes a product that is sold out', () => {
    expect(limitToStock(dict({ jam: 1 }), dict({ jam: 0 }))).toEqual(dict({}))
  })

  it('keeps a product that the stock does not list', () => {
    expect(limitToStock(dict({ card: 3 }), dict({}))).toEqual(dict({ card: 3 }))
  })
})

describe('total', () => {
  it('adds up each price times its quantity', () => {
    expect(total(dict({ jam: 1, tea: 2 }), dict({ jam: 400, tea: 350 }))).toBe(1100)
  })

  it('has no total if a price is missing', () => {
    expect(total(dict({ jam: 1, tea: 2 }), dict({ jam: 400 }))).toBeUndefined()
  })
})
