mistakes:
  keeps-zero-quantity:
    near: ['>=', '<']
    message: |
      `{{function}}` leaves a product in the cart with a quantity of 0.

      Every quantity in a cart is 1 or more. On which side of your comparison does 0 fall?
  keeps-negative-quantity:
    message: |
      `{{function}}` leaves a product in the cart with a negative quantity.

      A change can take away more than there is. That removes the product, as reaching 0 does.
  never-removes:
    concept: dicts
    message: |
      `{{function}}` stores the new quantity even when it is 0 or less.

      Such a product leaves the cart. What can the callback of `Dict.update` return to remove an
      entry?
  stops-at-zero:
    near: ['Math.max']
    concept: dicts
    message: |
      `{{function}}` stores 0 for a product that should leave the cart.

      A quantity of 0 and no entry are different things. What can the callback of `Dict.update`
      return to remove an entry?
  replaces-quantity:
    near: ['Dict.insert']
    message: |
      `{{function}}` takes `change` as the new quantity.

      It is an amount to add to what the cart already holds.
  ignores-new-product:
    near: ['Dict.updateIfExists']
    concept: maybe
    message: |
      `{{function}}` does not add a product that is new to the cart.

      A product that is not in the cart starts from 0. Supply that fallback before you add.
  new-product-unchecked:
    near: ['Dict.upsert']
    message: |
      `{{function}}` adds a new product even when `change` is 0 or less.

      The rule about low quantities holds for new products too. Can both cases go through one check?
  unlisted-is-sold-out:
    near: ['??']
    concept: maybe
    message: |
      `{{function}}` removes products that the stock does not list.

      Those never run out. Which fallback leaves the quantity as it is?
  sold-out-is-unlimited:
    near: ['||']
    concept: maybe
    message: |
      `{{function}}` treats a stock of 0 as no limit.

      Only `undefined` means "not listed". A condition and `||` take 0 for missing too, and `??`
      does not.
  keeps-sold-out:
    near: ['Dict.map']
    concept: dicts
    message: |
      `{{function}}` leaves a sold-out product in the cart, with a quantity of 0.

      Its entry has to go. Which Dict functions can return fewer entries than they were given?
  takes-whole-stock:
    message: |
      `{{function}}` raises a quantity to the whole stock.

      The stock is an upper limit. A customer who wants less keeps their quantity.
  drops-short-product:
    near: ['Dict.filter']
    message: |
      `{{function}}` removes a product when the shop has some, but not enough.

      The customer gets what is left. Only a stock of 0 removes the product.
  missing-price-is-free:
    near: ['??', '||']
    concept: maybe
    message: |
      `{{function}}` counts a product with no price as free.

      One missing price leaves the whole cart without a total. How can the sum so far say "no
      answer"?
  missing-price-is-nan:
    near: ['Dict.get']
    concept: maybe
    message: |
      `{{function}}` returns `NaN` when a price is missing.

      Arithmetic on `undefined` gives `NaN`. Check the look-up before you calculate with it.
  free-is-missing:
    concept: maybe
    message: |
      `{{function}}` treats a price of 0 as a missing price.

      As a condition, 0 counts as false. Compare with `undefined`, or let `Maybe.map2` do so.
  zero-total-is-missing:
    near: ['||']
    concept: maybe
    message: |
      `{{function}}` returns `undefined` for a cart that costs nothing.

      A total of 0 is an answer. Only a missing price leaves the cart without one.
  ignores-quantity:
    message: |
      `{{function}}` charges for one of each product, whatever its quantity.

      A price is for a single item. Each entry of the cart says how many there are.
  forgets-missing-price:
    near: ['??']
    concept: folds
    message: |
      `{{function}}` starts the sum again after a product with no price.

      Once the sum so far is `undefined`, it has to stay so, whichever products follow.

praise:
  updates-in-one-step:
    in: changeQuantity
    uses: [Dict.update]
    without: [Dict.remove, Dict.removeWhen, Dict.filter, Dict.filterMap]
    message: |
      `Dict.update` suits `{{function}}`: one callback can add, change or remove the entry.
  limits-in-one-pass:
    in: limitToStock
    uses: [Dict.filterMap]
    without: [Dict.map, Dict.filter, Dict.removeWhen]
    message: |
      `Dict.filterMap` suits `{{function}}`: it can change and drop entries in one pass.
