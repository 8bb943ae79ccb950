/*** Algorithm J (Milner, 1978), with levels (Rémy, 1992) in the place of a search through the scope. */

open Types
open Syntax

/** Each name with its scheme, the innermost first. */
type scope = list<(string, Types.t)>

/** What every program starts with. */
let prelude: scope = {
  let (a, b) = (General(-1), General(-2))
  list{
    ("next", arrow(int, int)),
    ("first", arrow(pair(a, b), a)),
    ("second", arrow(pair(a, b), b)),
    ("none", Named("option", [a])),
    ("some", arrow(a, Named("option", [a]))),
    ("ref", arrow(a, Named("ref", [a]))),
    ("get", arrow(Named("ref", [a]), a)),
    ("swap", arrow(Named("ref", [a]), arrow(a, a))),
  }
}

let find = (scope: scope, name) =>
  switch scope->List.find(((own, _)) => own == name) {
  | Some((_, scheme)) => scheme
  | None => throw(Mistake(`there is no \`${name}\``))
  }

/** Whether the form of an expression shows that its value holds no state that it made. */
let rec isValue = expression =>
  switch expression {
  | Int(_) | Bool(_) | Name(_) | Function(_) => true
  | Let(_, one, other) | If(_, one, other) | Pair(one, other) => isValue(one) && isValue(other)
  | Call(_) => false
  }

let rec infer = (expression, ~scope, ~level) =>
  switch expression {
  | Int(_) => int
  | Bool(_) => bool
  | Name(name) => scope->find(name)->Scheme.instantiate(~level)
  | Function(name, body) =>
    // A parameter is one type throughout the body. Only a `let` makes a scheme.
    let parameter = fresh(level)
    arrow(parameter, infer(body, ~scope=list{(name, parameter), ...scope}, ~level))
  | Call(callee, argument) =>
    let (callee, result) = (infer(callee, ~scope, ~level), fresh(level))
    Unify.unify(callee, arrow(infer(argument, ~scope, ~level), result))
    result
  | Let(name, value, body) =>
    infer(body, ~scope=list{(name, define(value, ~scope, ~level)), ...scope}, ~level)
  | If(condition, yes, no) =>
    Unify.unify(infer(condition, ~scope, ~level), bool)
    let result = infer(yes, ~scope, ~level)
    Unify.unify(infer(no, ~scope, ~level), result)
    result
  | Pair(first, second) => pair(infer(first, ~scope, ~level), infer(second, ~scope, ~level))
  }

/** The scheme of the value of a `let` that stands at `level`. */
and define = (value, ~scope, ~level) => {
  let ty = infer(value, ~scope, ~level=level + 1)
  if !isValue(value) {
    Scheme.restrict(ty, ~level)
  }
  Scheme.generalize(ty, ~level)
}
