@notUndefined type t<+'a>

exception Undefined

// `content` is the computation until `isDone`, and its result from then on. Only `get` writes it,
// which is why `t` can be covariant although the cell is mutable.
type cell = {@as("LAZY_DONE") mutable isDone: bool, @as("VAL") mutable content: Obj.t}

external hide: cell => t<'a> = "%identity"
external reveal: t<'a> => cell = "%identity"

let make = compute => hide({isDone: false, content: Obj.magic(compute)})
let isEvaluated = deferred => reveal(deferred).isDone

let get = deferred => {
  let cell = reveal(deferred)
  if !cell.isDone {
    let compute: unit => Obj.t = Obj.magic(cell.content)
    cell.content = Obj.magic(() => throw(Undefined))
    switch compute() {
    | result =>
      cell.content = result
      cell.isDone = true
    | exception failure =>
      cell.content = Obj.magic(() => throw(failure))
      throw(failure)
    }
  }
  Obj.magic(cell.content)
}

external ignore: t<'a> => unit = "%ignore"

let force = get
let from_fun = make
let from_val = result => hide({isDone: true, content: Obj.magic(result)})
let is_val = isEvaluated
