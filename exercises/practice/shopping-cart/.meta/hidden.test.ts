import { Dict } from 'katafold/extras'
import { describe, expect, it } from 'vitest'
import { changeQuantity, limitToStock, total } from '../shopping-cart.ts'

const dict = (entries: Record<string, number>) => Dict.fromList(Object.entries(entries))

describe('changeQuantity', () => {
  it('keeps a product that falls to 1', () => {
    expect(changeQuantity(dict({ tea: 3 }), 'tea', -2)).toEqual(dict({ tea: 1 }))
  })

  it('removes a product that falls below 0', () => {
    expect(changeQuantity(dict({ tea: 2 }), 'tea', -5)).toEqual(dict({}))
  })

  it('does not add a new product for a change of 0 or less', () => {
    expect(changeQuantity(dict({ jam: 1 }), 'tea', 0)).toEqual(dict({ jam: 1 }))
    expect(changeQuantity(dict({ jam: 1 }), 'tea', -1)).toEqual(dict({ jam: 1 }))
  })

  it('keeps the quantity for a change of 0', () => {
    expect(changeQuantity(dict({ tea: 2 }), 'tea', 0)).toEqual(dict({ tea: 2 }))
  })
})

describe('limitToStock', () => {
  it('adds nothing that is only in the stock', () => {
    expect(limitToStock(dict({ tea: 2 }), dict({ jam: 3, tea: 2 }))).toEqual(dict({ tea: 2 }))
  })

  it('sets no limit on a product that is not listed, whatever its name', () => {
    const cart = Dict.singleton('constructor', 1_000_000)
    expect(limitToStock(cart, dict({ tea: 1 }))).toEqual(cart)
  })
})

describe('total', () => {
  it('is 0 for an empty cart', () => {
    expect(total(dict({}), dict({ tea: 350 }))).toBe(0)
  })

  it('counts a free product as 0', () => {
    expect(total(dict({ bag: 2 }), dict({ bag: 0 }))).toBe(0)
    expect(total(dict({ bag: 2, tea: 1 }), dict({ bag: 0, jam: 400, tea: 350 }))).toBe(350)
  })

  it('has no total when the first price is missing', () => {
    expect(total(dict({ jam: 1, tea: 2 }), dict({ tea: 350 }))).toBeUndefined()
  })
})
