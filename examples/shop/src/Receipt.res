/*** What a basket costs, line by line. */

type line = {label: string, amount: Money.t}

let linesFor = ((product: Product.t, count)) => {
  let goods = {
    label: `${Int.toString(count)} x ${product.name}`,
    amount: product.price->Money.times(count),
  }
  let discount = product->Product.discount(~count)
  switch Product.describeOffer(product.offer) {
  | Some(offer) if discount != Money.zero => [
      goods,
      {label: `    ${offer}`, amount: Money.subtract(Money.zero, discount)},
    ]
  | Some(_) | None => [goods]
  }
}

let render = ({label, amount}) =>
  label->String.padEnd(20, " ") ++ Money.toString(amount)->String.padStart(8, " ")

let toString = basket => {
  let lines = basket->Stock.Products.toArray->Array.flatMap(linesFor)
  let total = lines->Array.reduce(Money.zero, (sum, line) => Money.add(sum, line.amount))
  [...lines, {label: "Total", amount: total}]->Array.map(render)->Array.join("\n")
}
