let f = () => {
  let before: int = "1" // error: `string`
  let a = // error: expression
  let after: string = before // error: `int`
  after
}
let later: int = f() // error: `string`
