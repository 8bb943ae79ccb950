// A weak variable may be fixed further down, by a use or by a signature.
let cache = ref(None)
let table = Dict.make()
module Sealed: {let items: ref<list<int>>} = {let items = ref(list{})}
module Inner = {let last = ref([])}
let fill = () => {
  cache := Some("a")
  table->Dict.set("k", 1.5)
  Inner.last := [true]
}
fill()
Console.log4(cache, table, Sealed.items, Inner.last)
