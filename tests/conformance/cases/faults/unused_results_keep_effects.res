// A value that is dropped still has its effects, exceptions included.
type pair = {left: int, right: int}
let note = n => {
  Console.log(n)
  n
}
let zero = ref(0)
let run = () => {
  let _ = (note(1), [note(2)], Some(note(3)))
  let (_, kept) = (note(4), note(5))
  ignore({left: note(6), right: note(7)}.right)
  let _ = note(8) * 0
  let _ = note(9) > 0 && false
  let _ = note(10) > 0 || true
  let _ = note(11) > 0 ? 1 : 1
  switch note(12) {
  | _ => ()
  }
  ignore(switch (kept, note(13)) { | (first, _) => first })
  let _ = {...{left: note(14), right: 0}, left: 1}
}
run()
