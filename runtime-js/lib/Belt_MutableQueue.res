// The elements before `first` have been popped. They are dropped once they are the larger half.
type t<'a> = {mutable items: array<'a>, mutable first: int}

let fromArray = items => {items: Belt_Array.copy(items), first: 0}
let toArray = queue => Belt_Array.sliceToEnd(queue.items, queue.first)
let make = () => fromArray([])
let copy = queue => fromArray(toArray(queue))
let size = queue => Belt_Array.length(queue.items) - queue.first
let isEmpty = queue => size(queue) == 0
let add = (queue, item) => Belt_Array.push(queue.items, item)
let peek = queue => Belt_Array.get(queue.items, queue.first)

let refill = (queue, items) => {
  queue.items = items
  queue.first = 0
}

let clear = queue => refill(queue, [])

let pop = queue => {
  let item = peek(queue)
  queue.first = queue.first + 1
  if queue.first > size(queue) {
    refill(queue, toArray(queue))
  }
  item
}

let peekOrThrow = queue => Belt_Option.getOrThrow(peek(queue))
let popOrThrow = queue => Belt_Option.getOrThrow(pop(queue))
let peekExn = peekOrThrow
let popExn = popOrThrow
let map = (queue, change) => fromArray(Belt_Array.map(toArray(queue), change))
let forEach = (queue, visit) => Belt_Array.forEach(toArray(queue), visit)
let reduce = (queue, initial, step) => Belt_Array.reduce(toArray(queue), initial, step)

let transfer = (source, target) => {
  let moved = toArray(source)
  clear(source)
  Belt_Array.forEach(moved, item => add(target, item))
}
