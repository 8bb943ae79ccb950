/*** Belt's functions on floats. */

external toInt: float => int = "%intoffloat"
external fromInt: int => float = "%identity"
@val external toString: float => string = "String"
let fromString = Stdlib_Float.fromString

external \"+": (float, float) => float = "%addfloat"
external \"-": (float, float) => float = "%subfloat"
external \"*": (float, float) => float = "%mulfloat"
external \"/": (float, float) => float = "%divfloat"
