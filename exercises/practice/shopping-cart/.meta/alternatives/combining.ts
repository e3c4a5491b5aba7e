import { Dict, Maybe } from 'katafold/extras'

type Product = string
type Cart = Dict<Product, number>
type Prices = Dict<Product, number>
type Stock = Dict<Product, number>

const tidy = (cart: Cart): Cart => Dict.filter(cart, (quantity) => quantity > 0)

export const changeQuantity = (cart: Cart, product: Product, change: number): Cart =>
  tidy(Dict.insertDedupe(cart, product, change, (old, added) => old + added))

export const limitToStock = (cart: Cart, stock: Stock): Cart =>
  tidy(Dict.unionWith(cart, Dict.intersect(stock, cart), (wanted, left) => Math.min(wanted, left)))

export const total = (cart: Cart, prices: Prices): Maybe<number> =>
  Dict.merge<Product, number, number, Maybe<number>>(cart, prices, 0, {
    left: () => undefined,
    both: (sum, quantity, price) => Maybe.map(sum, (cents) => cents + quantity * price),
    right: (sum) => sum,
  })
