// A mutable place is read where it is written in the source, not where the value is used.
type counter = {mutable count: int}
let run = () => {
  let cell = ref(1)
  Console.log(cell.contents + {cell := 10; 1})
  let counter = {count: 1}
  let before = counter.count
  counter.count = 2
  Console.log2(before, counter.count)
  let items = [1]
  let first = Array.getUnsafe(items, 0)
  items[0] = 2
  Console.log2(first, items)
  Console.log([cell.contents, {cell := 20; cell.contents}, cell.contents])
  let {count} = counter
  counter.count = 3
  Console.log(count)
}
run()
