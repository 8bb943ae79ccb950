// Members of a `let rec` that are stored before their definitions have run.
let rec countdown = {
  let again = countdown
  steps => steps <= 0 ? "liftoff" : again(steps - 1)
}
Console.log(countdown(3))

let rec named = {
  Console.log("before")
  let calls = ref(0)
  let table = [named]
  let step = n => {
    calls := calls.contents + 1
    n == 0 ? calls.contents : Array.getUnsafe(table, 0)(n - 1)
  }
  Console.log("after")
  step
}
Console.log(named(4))

let rec ping = {
  let other = pong
  n => n == 0 ? "ping" : other(n - 1)
}
and pong = {
  let others = (ping, 1)
  let rec slow = n => n > 100 ? slow(n - 100) : n
  n => n == 0 ? "pong" : Pair.first(others)(slow(n - 1))
}
Console.log2(ping(5), pong(1003))

@unboxed type rec machine = Machine(int => option<machine>)
let rec running = {
  let self = Some(running)
  Machine(n => n > 0 ? self : None)
}
let Machine(step) = running
Console.log(step(1)->Option.mapOr(false, next => next === running))

let local = limit => {
  let rec wait = {
    let again = ref(wait)
    async n => n >= limit ? n : await again.contents(n + 1)
  }
  wait(0)
}
Console.log(await local(3))

type rec node = {mutable mark: int, next: option<node>}
let rec ring = {mark: 1, next: link} and link = Some(ring)
ring.mark = 2
Console.log(ring.next->Option.map(node => (node.mark, node === ring)))
