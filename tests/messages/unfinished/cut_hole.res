let f = () => {
  let before: int = "1" // error: `string`
  let a = `a ${Int. // error: line ends
  let after: string = before // error: `int`
  after
}
let later: int = f() // error: `string`
