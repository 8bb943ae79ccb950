open Syntax

let plain = main => {signature: [], structure: [], main}
let call = (name, argument) => Call(Name(name), argument)

/** `let name = value; (use(1), use(true))` */
let atTwoTypes = (name, value, use) => Let(name, value, Pair(use(Int(1)), use(Bool(true))))

let t = Types.Named("t", [])

let withCounter = main => {
  signature: [
    DeclareType("t", None),
    DeclareValue("zero", t),
    DeclareValue("step", Types.arrow(t, t)),
  ],
  structure: [
    DefineType("t", Types.int),
    DefineValue("zero", Int(0)),
    DefineValue("step", Name("next")),
  ],
  main,
}

let programs = [
  plain(Function("f", Function("x", call("f", call("f", Name("x")))))),
  plain(Function("x", call("x", Name("x")))),
  plain(atTwoTypes("same", Function("x", Name("x")), value => call("same", value))),
  plain(
    atTwoTypes("cell", call("ref", Name("none")), value => Call(
      call("swap", Name("cell")),
      call("some", value),
    )),
  ),
  withCounter(call("M.step", Name("M.zero"))),
  withCounter(call("next", Name("M.zero"))),
]

programs->Array.forEach(program =>
  switch Matching.check(program) {
  | Ok(ty) => Console.log(`${Syntax.show(program)}\n// main: ${ty}\n`)
  | Error(message) => Console.log(`${Syntax.show(program)}\n// Refused: ${message}\n`)
  }
)
