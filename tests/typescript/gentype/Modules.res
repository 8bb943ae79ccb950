@genType
module Sizes = {
  type t = Small | Large
  let all = [Small, Large]
  module Metric = {
    let of_ = size => size == Small ? 1. : 2.
  }
}

module Partly = {
  @genType let shown = 1
  let hidden = 2
  @genType type kept = {n: int}
  type needed = string
}
module Alias = Partly
@genType let need = (text: Alias.needed) => text

module Sealed: {
  type t<'a>
  @genType let make: 'a => t<'a>
} = {
  type t<'a> = array<'a>
  let make = item => [item]
}

module type Counter = {
  type t
  type step = int
  let zero: t
  let add: (t, step) => t
}
@genType let count = (counter: module(Counter with type t = int)) => counter

module Make = (
  Start: {
    let value: int
  },
) => {
  type t = From(int)
  let start = From(Start.value)
}
@genType
module FromOne = Make({
  let value = 1
})

@genType
let elsewhere = (item: Item.t<Variants.state>, shelf: Item.shelf<int, Item.secret>) => (item, shelf)
@genType let default = 1
