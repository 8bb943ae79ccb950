// Only covariant variables of an expansive result are generalised.
module Queue: {type t<'a>; let make: unit => t<'a>; let add: (t<'a>, 'a) => unit} = {
  type t<'a> = array<'a>
  let make = () => []
  let add = Array.push
}
let queue = Queue.make()
queue->Queue.add(1)
queue->Queue.add("a")
