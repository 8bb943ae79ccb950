let f = () => {
  let before: int = "1" // error: `string`
  switch Some(1) {
  | None => ()
  | So // error: `=>`
  }
  let after: string = before // error: `int`
  after
}
let later: int = f() // error: `string`
