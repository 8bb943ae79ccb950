// A statement inside an element runs after the elements ahead of it.
let note = text => {
  Console.log(text)
  text
}
let items = [
  note("first"),
  {
    for index in 1 to 2 {
      Console.log(index)
    }
    note("second")
  },
  note("third"),
]
Console.log(items)
