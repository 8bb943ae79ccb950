type id
type line = {@as("product-name") name: string, price: Money.t, mutable count: int, note?: string}
type status = Draft | Paid(Money.t, Date.t) | Cancelled({reason: string})
@tag("kind") type event = | @as("add") Add({line: line}) | @as(null) Nothing
@unboxed type discount = Free | Percent(float) | Code(string)
type channel = [#web | #shop(int) | #404]

exception OutOfStock({name: string})

let line = (name, ~price, ~count=1) => {name, price, count}
let total = lines =>
  lines->Array.reduce(Money.fromCents(0), (sum, line) => Money.add(sum, line.price))
let pay = lines => Paid(total(lines), Date.fromTime(0.))
let describe = status =>
  switch status {
  | Draft => "draft"
  | Paid(amount, _) => Money.format(amount)
  | Cancelled({reason}) => reason
  }
let apply = (lines, event) =>
  switch event {
  | Add({line}) => lines->Array.concat([line])
  | Nothing => lines
  }
let saving = discount =>
  switch discount {
  | Free => 100.
  | Percent(part) => part
  | Code(_) => 5.
  }
let channel = (number): channel => number > 0 ? #shop(number) : #404
let parse = text =>
  Int.fromString(text)->Option.mapOr(Error(OutOfStock({name: text})), count => Ok(count))
let names = lines => lines->Array.map(line => line.name)->List.fromArray
let load = async (json: JSON.t) => JSON.Decode.object(json)->Null.fromOption
let last = (items: array<'item>) => items->Array.last->Option.map(item => item)
let wrap = item => Some(item)
let label = thing => (thing["id"] + 0, thing)
let new = () => Draft
let default = "order"

module Object = {
  let delete = true
}
