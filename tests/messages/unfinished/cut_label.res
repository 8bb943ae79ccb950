let f = () => {
  let before: int = "1" // error: `string`
  let a = Array.slice([1], ~ // error: label
  let after: string = before // error: `int`
  after
}
let later: int = f() // error: `string`
