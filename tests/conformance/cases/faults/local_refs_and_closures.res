// A local ref stays one cell when it is captured, passed, compared or made in a loop.
let run = () => {
  let readers = []
  let turn = ref(0)
  while turn.contents < 3 {
    let own = ref(turn.contents)
    let seen = turn.contents
    readers->Array.push(() => (own.contents, seen, turn.contents))
    own := own.contents * 10
    turn := turn.contents + 1
  }
  Console.log(readers->Array.map(read => read()))
  let a = ref(1)
  let b = a
  b := 2
  Console.log3(a.contents, a === b, ref(1) === ref(1))
  let c = ref(1)
  let bump = () => {
    c := c.contents + 1
    c.contents
  }
  Console.log([c.contents, bump(), c.contents + bump(), c.contents])
}
run()
