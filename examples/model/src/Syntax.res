/*** The part of ReScript that the model checks, and how it is written. */

type rec expression =
  | Int(int)
  | Bool(bool)
  | Name(string)
  | Function(string, expression)
  | Call(expression, expression)
  | Let(string, expression, expression)
  | If(expression, expression, expression)
  | Pair(expression, expression)

/** An item of a structure. */
type item = DefineType(string, Types.t) | DefineValue(string, expression)

/** An item of a signature. A type without a definition is abstract. */
type promise = DeclareType(string, option<Types.t>) | DeclareValue(string, Types.t)

/** `module M: {signature} = {structure}`, and then an expression that may use `M`. */
type program = {signature: array<promise>, structure: array<item>, main: expression}

let rec showExpression = expression => {
  let show = showExpression
  switch expression {
  | Int(number) => Int.toString(number)
  | Bool(truth) => truth ? "true" : "false"
  | Name(name) => name
  | Function(parameter, body) => `(${parameter} => ${show(body)})`
  | Call(callee, argument) => `${show(callee)}(${show(argument)})`
  | Let(name, value, body) => `({let ${name} = ${show(value)}; ${show(body)}})`
  | If(condition, yes, no) => `(if ${show(condition)} {${show(yes)}} else {${show(no)}})`
  | Pair(first, second) => `(${show(first)}, ${show(second)})`
  }
}

let showItem = item =>
  switch item {
  | DefineType(name, definition) => `type ${name} = ${Types.show(definition)}`
  | DefineValue(name, value) => `let ${name} = ${showExpression(value)}`
  }

let showPromise = promise =>
  switch promise {
  | DeclareType(name, None) => `type ${name}`
  | DeclareType(name, Some(definition)) => `type ${name} = ${Types.show(definition)}`
  | DeclareValue(name, scheme) => `let ${name}: ${Types.show(scheme)}`
  }

let show = ({signature, structure, main}) => {
  let braced = lines => `{\n${lines->Array.map(line => `  ${line}\n`)->Array.join("")}}`
  let (promises, items) = (signature->Array.map(showPromise), structure->Array.map(showItem))
  let sealed = `module M: ${braced(promises)} = ${braced(items)}\n`
  `${Array.isEmpty(items) && Array.isEmpty(promises) ? "" : sealed}let main = ${showExpression(
      main,
    )}`
}
