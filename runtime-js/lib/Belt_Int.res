/*** Belt's functions on integers. */

external toFloat: int => float = "%identity"
external fromFloat: float => int = "%intoffloat"
@val external toString: int => string = "String"

let fromString = (text): option<int> => {
  let number = Stdlib_Float.parseInt((text: string), ~radix=10)
  Stdlib_Float.isNaN(number) ? None : Some(Obj.magic(number))
}

external \"+": (int, int) => int = "%addint"
external \"-": (int, int) => int = "%subint"
external \"*": (int, int) => int = "%mulint"
external \"/": (int, int) => int = "%divint"
