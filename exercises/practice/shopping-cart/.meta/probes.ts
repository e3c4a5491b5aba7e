import fc from 'fast-check'
import type { Probe } from 'katafold'
import { Dict, Maybe } from 'katafold/extras'
import * as reference from './example.ts'
import type { Cart, Prices, Product, Stock } from './example.ts'

const product = fc.constantFrom('tea', 'jam', 'bag', 'constructor')
const dictOf = (value: fc.Arbitrary<number>, maxLength: number): fc.Arbitrary<Cart> =>
  fc.array(fc.tuple(product, value), { maxLength }).map((pairs) => Dict.fromList(pairs))
const cart = dictOf(fc.constantFrom(1, 2, 3), 4)

const positive = (cart: Cart): Cart => Dict.filter(cart, (n) => n > 0)
const changed = (cart: Cart, product: Product, change: number): Cart =>
  Dict.update(cart, product, (n) => (n ?? 0) + change)
const limited = (cart: Cart, stock: Stock, limit: (wanted: number, left: number) => number): Cart =>
  Dict.map(cart, (n, product) => Maybe.map(Dict.get(stock, product), (left) => limit(n, left)) ?? n)
const sum = (cart: Cart, prices: Prices, missing: number): number =>
  Dict.foldl(cart, 0, (cents, n, product) => cents + n * (Dict.get(prices, product) ?? missing))

export const changeQuantity: Probe<[Cart, Product, number]> = {
  input: fc.tuple(cart, product, fc.constantFrom(1, -1, 2, -2, 0, -3)),
  mistakes: {
    'keeps-zero-quantity': (...args) => Dict.filter(changed(...args), (n) => n >= 0),
    'keeps-negative-quantity': (...args) => Dict.filter(changed(...args), (n) => n !== 0),
    'never-removes': changed,
    'stops-at-zero': (...args) => Dict.map(changed(...args), (n) => Math.max(n, 0)),
    'replaces-quantity': (cart, product, change) => positive(Dict.insert(cart, product, change)),
    'ignores-new-product': (cart, product, change) =>
      positive(Dict.updateIfExists(cart, product, (n) => n + change)),
    'new-product-unchecked': (cart, product, change) =>
      Dict.member(cart, product)
        ? positive(changed(cart, product, change))
        : Dict.insert(cart, product, change),
  },
}

export const limitToStock: Probe<[Cart, Stock]> = {
  input: fc.tuple(cart, dictOf(fc.constantFrom(1, 0, 2, 5), 6)),
  mistakes: {
    'unlisted-is-sold-out': (cart, stock) =>
      reference.limitToStock(Dict.intersect(cart, stock), stock),
    'sold-out-is-unlimited': (cart, stock) => reference.limitToStock(cart, positive(stock)),
    'keeps-sold-out': (cart, stock) => limited(cart, stock, Math.min),
    'takes-whole-stock': (cart, stock) => positive(limited(cart, stock, (_, left) => left)),
    'drops-short-product': (cart, stock) =>
      positive(limited(cart, stock, (n, left) => (n > left ? 0 : n))),
  },
}

export const total: Probe<[Cart, Prices]> = {
  input: fc.tuple(cart, dictOf(fc.constantFrom(100, 0, 250), 10)),
  mistakes: {
    'missing-price-is-free': (cart, prices) => sum(cart, prices, 0),
    'missing-price-is-nan': (cart, prices) => sum(cart, prices, NaN),
    'free-is-missing': (cart, prices) => reference.total(cart, positive(prices)),
    'zero-total-is-missing': (cart, prices) => reference.total(cart, prices) || undefined,
    'ignores-quantity': (cart, prices) =>
      reference.total(
        Dict.map(cart, () => 1),
        prices,
      ),
    'forgets-missing-price': (cart, prices) =>
      Dict.foldl(cart, 0, (cents: Maybe<number>, n, product) =>
        Maybe.map(Dict.get(prices, product), (price) => (cents ?? 0) + price * n),
      ),
  },
}
