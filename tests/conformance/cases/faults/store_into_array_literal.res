// Storing into an array that nobody keeps still runs the operands, and is still JavaScript.
let noted = value => {
  Console.log(value)
  value
}
Array.setUnsafe([0], 0, noted(1))
Array.setUnsafe([noted(2)], 0, noted(3))
