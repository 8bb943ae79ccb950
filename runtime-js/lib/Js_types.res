/*** The older way to ask what kind of JavaScript value something is. */

@@warning("-3")

@deprecated type symbol = Stdlib_Symbol.t
@deprecated type obj_val = Stdlib_Type.Classify.object
@deprecated type function_val = Stdlib_Type.Classify.function
@deprecated type undefined_val
@deprecated type null_val

@deprecated
type rec t<_> =
  | Undefined: t<undefined_val>
  | Null: t<null_val>
  | Boolean: t<bool>
  | Number: t<float>
  | String: t<string>
  | Function: t<function_val>
  | Object: t<obj_val>
  | Symbol: t<symbol>
  | BigInt: t<bigint>

/** As with `typeof`, `null` also passes for an object. */
let test = (type a, value, kind: t<a>): bool => {
  let actual = Stdlib_Type.typeof(value)
  switch kind {
  | Undefined => actual == #undefined
  | Null => Stdlib_Null.make(value) === Stdlib_Null.null
  | Boolean => actual == #boolean
  | Number => actual == #number
  | String => actual == #string
  | Function => actual == #function
  | Object => actual == #object
  | Symbol => actual == #symbol
  | BigInt => actual == #bigint
  }
}

@deprecated
type tagged_t =
  | JSFalse
  | JSTrue
  | JSNull
  | JSUndefined
  | JSNumber(float)
  | JSString(string)
  | JSFunction(function_val)
  | JSObject(obj_val)
  | JSSymbol(symbol)
  | JSBigInt(bigint)

let classify = value =>
  switch Stdlib_Type.Classify.classify(value) {
  | Bool(truth) => truth ? JSTrue : JSFalse
  | Null => JSNull
  | Undefined => JSUndefined
  | Number(number) => JSNumber(number)
  | String(text) => JSString(text)
  | Function(function) => JSFunction(function)
  | Object(object) => JSObject(object)
  | Symbol(symbol) => JSSymbol(symbol)
  | BigInt(number) => JSBigInt(number)
  }
