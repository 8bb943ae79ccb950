// The bounds of a loop are computed once, first the start; a while condition runs each turn.
let note = n => {
  Console.log2("bound", n)
  n
}
for index in note(1) to note(2) {
  Console.log(index)
}
let run = () => {
  let limit = ref(3)
  for index in 1 to limit.contents {
    limit := 1
    Console.log(index)
  }
  let items = [1, 2]
  for index in 0 to Array.length(items) - 1 {
    items->Array.push(index)
  }
  Console.log(items)
  let turns = ref(0)
  while {
    for _ in 1 to 2 {
      turns := turns.contents + 1
    }
    turns.contents < 5
  } {
    Console.log(turns.contents)
  }
}
run()
