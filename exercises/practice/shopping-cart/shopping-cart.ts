import { Dict, Maybe, todo } from 'katafold/extras'

export type Product = string
/** How many of each product. Every quantity is 1 or more. */
export type Cart = Dict<Product, number>
/** The price of one of each product, in cents. */
export type Prices = Dict<Product, number>
/** How many of each product the shop has left. */
export type Stock = Dict<Product, number>

/** The cart with `change` added to the product's quantity. */
export function changeQuantity(cart: Cart, product: Product, change: number): Cart {
  return todo()
}

/** The cart with no more of any product than the shop has. */
export function limitToStock(cart: Cart, stock: Stock): Cart {
  return todo()
}

/** The cost of the cart in cents, or `undefined` if a product has no price. */
export function total(cart: Cart, prices: Prices): Maybe<number> {
  return todo()
}
