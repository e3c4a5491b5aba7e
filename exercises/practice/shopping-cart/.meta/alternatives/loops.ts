import { Dict, type Maybe } from 'katafold/extras'

type Product = string
type Cart = Dict<Product, number>
type Prices = Dict<Product, number>
type Stock = Dict<Product, number>

export function changeQuantity(cart: Cart, product: Product, change: number): Cart {
  const quantity = (Dict.get(cart, product) ?? 0) + change
  return quantity <= 0 ? Dict.remove(cart, product) : Dict.insert(cart, product, quantity)
}

export function limitToStock(cart: Cart, stock: Stock): Cart {
  let limited = cart
  for (const [product, left] of stock) {
    const excess = (Dict.get(cart, product) ?? 0) - left
    if (excess > 0) limited = changeQuantity(limited, product, -excess)
  }
  return limited
}

export function total(cart: Cart, prices: Prices): Maybe<number> {
  let cents = 0
  for (const [product, quantity] of cart) {
    const price = Dict.get(prices, product)
    if (price === undefined) return undefined
    cents += price * quantity
  }
  return cents
}
