// Everyday data handling: the library's collections, records, options, strings and JSON.

type order = {id: int, customer: string, amount: float, coupon?: string}

let decode = (json: JSON.t) =>
  switch json {
  | Object(dict{"id": JSON.Number(id), "customer": String(customer), "amount": Number(amount)}) =>
    Ok({id: Float.toInt(id), customer, amount})
  | _ => Error("not an order")
  }

let discounted = order =>
  switch order {
  | {coupon: "half"} => {...order, amount: order.amount /. 2.}
  | _ if mod(order.id, 7) == 0 => {...order, coupon: "lucky", amount: order.amount -. 1.}
  | _ => order
  }

let totals = orders => {
  let byCustomer = Dict.make()
  orders
  ->Array.filterMap(json =>
    switch decode(json) {
    | Ok(order) => Some(mod(order.id, 3) == 0 ? {...order, coupon: "half"} : order)
    | Error(_) => None
    }
  )
  ->List.fromArray
  ->List.map(discounted)
  ->List.forEach(({customer, amount}) =>
    byCustomer->Dict.set(
      customer,
      byCustomer->Dict.get(customer)->Option.mapOr(amount, sum => sum +. amount),
    )
  )
  byCustomer
  ->Dict.toArray
  ->Array.toSorted(((_, a), (_, b)) => Float.compare(b, a))
  ->Array.slice(~start=0, ~end=3)
}

let orders = Array.fromInitializer(~length=20000, id =>
  JSON.parseOrThrow(
    `{"id": ${Int.toString(id)}, "customer": "c${Int.toString(
        mod(id, 101),
      )}", "amount": ${Int.toString(mod(id, 53))}}`,
  )
)

for _ in 1 to 60 {
  totals(orders)->ignore
}
Console.log(totals(orders))
