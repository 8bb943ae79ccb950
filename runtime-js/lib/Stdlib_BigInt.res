/*** Integers of any size. */

type t = bigint

@val external fromInt: int => bigint = "BigInt"
@val external fromFloatOrThrow: float => bigint = "BigInt"
@val external fromStringOrThrow: string => bigint = "BigInt"

/** `None` unless the float is a whole number. */
let fromFloat = number =>
  try Some(fromFloatOrThrow(number)) catch {
  | _ => None
  }

let fromString = text =>
  try Some(fromStringOrThrow(text)) catch {
  | _ => None
  }

@val external toFloat: bigint => float = "Number"
@send external toString: (bigint, ~radix: int=?) => string = "toString"
@send external toLocaleString: bigint => string = "toLocaleString"

%%private(external truncate: float => int = "%intoffloat")

let toInt = number => truncate(toFloat(number))

/** The lowest `width` bits, read with a sign. */
@val external asIntN: (~width: int, bigint) => bigint = "BigInt.asIntN"

/** The lowest `width` bits, read without a sign. */
@val external asUintN: (~width: int, bigint) => bigint = "BigInt.asUintN"

external add: (bigint, bigint) => bigint = "%addbigint"
external sub: (bigint, bigint) => bigint = "%subbigint"
external mul: (bigint, bigint) => bigint = "%mulbigint"
external div: (bigint, bigint) => bigint = "%divbigint"
external mod: (bigint, bigint) => bigint = "%modbigint"
external bitwiseAnd: (bigint, bigint) => bigint = "%andbigint"
external bitwiseOr: (bigint, bigint) => bigint = "%orbigint"
external bitwiseXor: (bigint, bigint) => bigint = "%xorbigint"
external bitwiseNot: bigint => bigint = "%bitnot_bigint"
external shiftLeft: (bigint, bigint) => bigint = "%lslbigint"
external shiftRight: (bigint, bigint) => bigint = "%asrbigint"

external ignore: bigint => unit = "%ignore"

@deprecated("Use `fromStringOrThrow`.") @val external fromStringExn: string => bigint = "BigInt"
