let tea = Product.make("Green tea", ~cents=450, ~offer=Bundle({take: 3, pay: 2}))
let teapot = Product.make("Teapot", ~cents=2499, ~offer=PercentOff(20))
let cup = Product.make("Cup", ~cents=625)

let shelves = Stock.Products.fromArray([(tea, 10), (teapot, 1), (cup, 4)])

let checkOut = (~order, items) => {
  let basket = Stock.Products.fromArray(items)
  Console.log(`Order ${Int.toString(order)}`)
  switch shelves->Stock.take(basket) {
  | () => Console.log(Receipt.toString(basket) ++ "\n")
  | exception Stock.Short({product, wanted, left}) =>
    Console.log(`${product.name}: ${Int.toString(wanted)} wanted, ${Int.toString(left)} left`)
  }
}

checkOut(~order=1, [(tea, 2), (teapot, 1), (cup, 2), (tea, 2)])
checkOut(~order=2, [(tea, 1), (cup, 3)])
