/*** What kind of JavaScript value something is at run time. */

type t = [#undefined | #object | #boolean | #number | #bigint | #string | #symbol | #function]

external typeof: 'a => t = "#typeof"

%%private(external isNull: 'a => bool = "%is_nullable")

module Classify = {
  type function
  type object

  type t =
    | Bool(bool)
    | Null
    | Undefined
    | String(string)
    | Number(float)
    | Object(object)
    | Function(function)
    | Symbol(Stdlib_Symbol.t)
    | BigInt(bigint)

  let classify = value =>
    switch typeof(value) {
    | #undefined => Undefined
    | #boolean => Bool(Obj.magic(value))
    | #string => String(Obj.magic(value))
    | #number => Number(Obj.magic(value))
    | #bigint => BigInt(Obj.magic(value))
    | #symbol => Symbol(Obj.magic(value))
    | #function => Function(Obj.magic(value))
    | #object => isNull(value) ? Null : Object(Obj.magic(value))
    }
}

external ignore: t => unit = "%ignore"
