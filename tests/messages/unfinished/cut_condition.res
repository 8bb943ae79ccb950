let f = () => {
  let before: int = "1" // error: `string`
  if Array. // error: line ends
    Console.log(1)
  }
  let after: string = before // error: `int`
  after
}
let later: int = f() // error: `string`
