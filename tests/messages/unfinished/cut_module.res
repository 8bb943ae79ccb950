let f = () => {
  let before: int = "1" // error: `string`
  let a = Array. // error: line ends
  Console.log(a)
  let after: string = before // error: `int`
  after
}
let later: int = f() // error: `string`
