// Warning 20, with every warning on.
@@warning("+a")
let f = () => {
  throw(Not_found)
  Console.log(1)
}
let g = () => {
  let _ = JsError.throwWithMessage("a")
  assert(false)
  Console.log(1)
}
let h = () => throw(Not_found)(1)
let i = (~a=1) => a
let j = (x, ~a=1) => a + x
let k = f => {
  f()
  1
}
let l = () => {
  %raw("1")
  2
}
