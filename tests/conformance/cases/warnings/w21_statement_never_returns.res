// Warning 21: a statement that could have any type.
let f = () => {
  throw(Not_found)
  Console.log(1)
}
let l = () => {
  %raw("1")
  Obj.magic(1)
  %todo
  %debugger
  while true { throw(Not_found) }
  for _ in 0 to 1 { throw(Not_found) }
  if true { throw(Not_found) }
  if true { throw(Not_found) } else { throw(Not_found) }
  2
}
let m = o => { o["a"](); o["b"]; 1 }
let n = async p => { await p; await Obj.magic(1); 1 }
