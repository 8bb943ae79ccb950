// A default may use the parameters before it, and runs only when needed.
let note = n => {
  Console.log2("default", n)
  n
}
let box = (~width=note(1), ~height=note(width * 2), ~label as text: string="box", ~depth as (near, far)=(0, height), ()) =>
  (width, height, text, near + far)
Console.log(box())
Console.log(box(~height=5, ()))
Console.log(box(~width=?None, ~label="b", ~depth=(1, 1), ()))
let onlyOptional = (~a=1, ~b=?) => a + b->Option.getOr(0)
Console.log3(onlyOptional(), onlyOptional(~b=2), onlyOptional(~b=?Some(3), ~a=0))
