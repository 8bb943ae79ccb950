let f = () => {
  let before: int = "1" // error: `string`
  let a = {contents: [1, 2 // error: `\]`
  let after: string = before // error: `int`
  after
}
let later: int = f() // error: `string`
