// What every feature of the benchmark project uses.

type priority = Low | Normal | Urgent({deadline: int})
type user = {name: string, level: int, email?: string}

exception Refused(string)

module type Keyed = {
  type t
  let key: t => string
}

module Index = (Item: Keyed) => {
  type t = dict<list<Item.t>>

  let find = (index: t, key) => index->Dict.get(key)->Option.getOr(list{})

  let fromArray = items => {
    let index = Dict.make()
    items->Array.forEach(item =>
      index->Dict.set(Item.key(item), list{item, ...find(index, Item.key(item))})
    )
    index
  }
}

let hash = (seed, text) => {
  let state = ref(seed)
  for at in 0 to String.length(text) - 1 {
    state := state.contents * 33 + String.charCodeAtUnsafe(text, at) &&& 16777215
  }
  state.contents
}
