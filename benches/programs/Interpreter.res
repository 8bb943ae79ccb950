// Dispatch on variants, tagged and untagged, with options and lists: a tree-walking interpreter.

@unboxed
type rec value = Number(float) | Truth(bool) | Closure(value => value)

type rec term =
  | Constant(value)
  | Variable(string)
  | Binary([#add | #subtract | #less], term, term)
  | If({test: term, yes: term, no: term})
  | Recursive({name: string, parameter: string, body: term})
  | Call(term, term)

exception Stuck(string)

let rec lookup = (scope, name: string) =>
  switch scope {
  | list{} => None
  | list{(key, value), ..._} if key == name => Some(value)
  | list{_, ...rest} => lookup(rest, name)
  }

let rec evaluate = (scope, term) =>
  switch term {
  | Constant(value) => value
  | Variable(name) =>
    switch lookup(scope, name) {
    | Some(value) => value
    | None => throw(Stuck(name))
    }
  | Binary(operator, left, right) =>
    switch (operator, evaluate(scope, left), evaluate(scope, right)) {
    | (#add, Number(a), Number(b)) => Number(a +. b)
    | (#subtract, Number(a), Number(b)) => Number(a -. b)
    | (#less, Number(a), Number(b)) => Truth(a < b)
    | _ => throw(Stuck("operands"))
    }
  | If({test, yes, no}) =>
    switch evaluate(scope, test) {
    | Truth(true) => evaluate(scope, yes)
    | _ => evaluate(scope, no)
    }
  | Recursive({name, parameter, body}) =>
    let rec self = value =>
      evaluate(list{(parameter, value), (name, Closure(self)), ...scope}, body)
    Closure(self)
  | Call(callee, argument) =>
    switch evaluate(scope, callee) {
    | Closure(run) => run(evaluate(scope, argument))
    | _ => throw(Stuck("callee"))
    }
  }

let number = n => Constant(Number(n))
let again = by => Call(Variable("fibonacci"), Binary(#subtract, Variable("n"), number(by)))
let body = If({
  test: Binary(#less, Variable("n"), number(2.)),
  yes: Variable("n"),
  no: Binary(#add, again(1.), again(2.)),
})

Console.log(
  evaluate(list{}, Call(Recursive({name: "fibonacci", parameter: "n", body}), number(31.))),
)
