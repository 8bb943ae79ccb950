/*** A collection that counts how many of each item it holds. */

module type Item = {
  type t

  /** Two items with the same key are the same item. */
  let key: t => string
}

module Make = (Item: Item) => {
  type t = Map.t<string, (Item.t, int)>

  let count = (bag: t, item) =>
    switch bag->Map.get(Item.key(item)) {
    | Some((_, count)) => count
    | None => 0
    }

  let add = (bag, item, more) => bag->Map.set(Item.key(item), (item, count(bag, item) + more))

  let fromArray = entries => {
    let bag = Map.make()
    entries->Array.forEach(((item, count)) => add(bag, item, count))
    bag
  }

  let toArray = (bag: t) => bag->Map.values->Array.fromIterator
}
