// The function, the record and the array are computed before what they are given.
type box = {mutable value: int}
@send external push: (array<int>, int) => unit = "push"
let note = (text, value) => {
  Console.log(text)
  value
}
let slow = () => 1
let run = () => {
  ignore(note("function", n => n + 1)({for _ in 1 to 1 {Console.log("argument")}; slow()}))
  note("record", {value: 0}).value = {for _ in 1 to 1 {Console.log("value")}; slow()}
  note("array", [0])[note("index", 0)] = {for _ in 1 to 1 {Console.log("element")}; slow()}
  note("receiver", [])->push({for _ in 1 to 1 {Console.log("pushed")}; slow()})
}
run()
