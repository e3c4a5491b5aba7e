import { Dict, Maybe } from 'katafold/extras'

export type Product = string
/** How many of each product. Every quantity is 1 or more. */
export type Cart = Dict<Product, number>
/** The price of one of each product, in cents. */
export type Prices = Dict<Product, number>
/** How many of each product the shop has left. */
export type Stock = Dict<Product, number>

/** The cart with `change` added to the product's quantity. */
export function changeQuantity(cart: Cart, product: Product, change: number): Cart {
  return Dict.update(cart, product, (quantity) => ifPositive((quantity ?? 0) + change))
}

/** The cart with no more of any product than the shop has. */
export function limitToStock(cart: Cart, stock: Stock): Cart {
  return Dict.filterMap(cart, (quantity, product) =>
    ifPositive(Math.min(quantity, Dict.get(stock, product) ?? Infinity)),
  )
}

/** The cost of the cart in cents, or `undefined` if a product has no price. */
export function total(cart: Cart, prices: Prices): Maybe<number> {
  return Dict.foldl(cart, 0, (sum: Maybe<number>, quantity, product) =>
    Maybe.map2(sum, Dict.get(prices, product), (cents, price) => cents + price * quantity),
  )
}

function ifPositive(quantity: number): Maybe<number> {
  return quantity > 0 ? quantity : undefined
}
