/*** The shelves, and taking a basket's worth from them. */

module Products = Bag.Make(Product)

exception Short({product: Product.t, wanted: int, left: int})

/** Takes the whole basket, or throws `Short` and takes nothing. */
let take = (shelves, basket) => {
  let lines = Products.toArray(basket)
  lines->Array.forEach(((product, wanted)) => {
    let left = shelves->Products.count(product)
    if left < wanted {
      throw(Short({product, wanted, left}))
    }
  })
  lines->Array.forEach(((product, wanted)) => shelves->Products.add(product, -wanted))
}
