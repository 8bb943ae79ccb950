/*** Operators and the few functions that every module sees without an `open`. */

/* Exceptions */

external throw: exn => 'a = "%raise"
@deprecated("Use `throw`.") external raise: exn => 'a = "%raise"
exception Exit
let failwith = message => throw(Failure(message))
let invalid_arg = message => throw(Invalid_argument(message))

/* The place in the source where the name is written */

external __LOC__: string = "%loc_LOC"
external __FILE__: string = "%loc_FILE"
external __LINE__: int = "%loc_LINE"
external __MODULE__: string = "%loc_MODULE"
external __POS__: (string, int, int, int) = "%loc_POS"
external __LOC_OF__: 'a => (string, 'a) = "%loc_LOC"
external __LINE_OF__: 'a => (int, 'a) = "%loc_LINE"
external __POS_OF__: 'a => ((string, int, int, int), 'a) = "%loc_POS"

/* Arithmetic. The compiler picks the int, float, bigint or string operation from the operands. */

external \"~+": 'a => 'a = "%plus"
external \"~-": 'a => 'a = "%neg"
external \"+": ('a, 'a) => 'a = "%add"
external \"-": ('a, 'a) => 'a = "%sub"
external \"*": ('a, 'a) => 'a = "%mul"
external \"/": ('a, 'a) => 'a = "%div"
external \"%": ('a, 'a) => 'a = "%mod"
external mod: ('a, 'a) => 'a = "%mod"
external \"**": ('a, 'a) => 'a = "%pow"
external \"~~~": 'a => 'a = "%bitnot"
external \"&&&": ('a, 'a) => 'a = "%bitand"
external \"|||": ('a, 'a) => 'a = "%bitor"
external \"^^^": ('a, 'a) => 'a = "%bitxor"
external \"<<": ('a, 'a) => 'a = "%lsl"
external \">>": ('a, 'a) => 'a = "%asr"
external \">>>": ('a, 'a) => 'a = "%lsr"

external \"~+.": float => float = "%identity"
external \"~-.": float => float = "%negfloat"
external \"+.": (float, float) => float = "%addfloat"
external \"-.": (float, float) => float = "%subfloat"
external \"*.": (float, float) => float = "%mulfloat"
external \"/.": (float, float) => float = "%divfloat"

external \"++": (string, string) => string = "%string_concat"

/* Comparison is by structure, except for `===` and `!==`, which ask for the very same value. */

external \"==": ('a, 'a) => bool = "%equal"
external \"!=": ('a, 'a) => bool = "%notequal"
external \"===": ('a, 'a) => bool = "%eq"
external \"!==": ('a, 'a) => bool = "%noteq"
external \"<": ('a, 'a) => bool = "%lessthan"
external \"<=": ('a, 'a) => bool = "%lessequal"
external \">": ('a, 'a) => bool = "%greaterthan"
external \">=": ('a, 'a) => bool = "%greaterequal"
external compare: ('a, 'a) => int = "%compare"
external min: ('a, 'a) => 'a = "%min"
external max: ('a, 'a) => 'a = "%max"

external not: bool => bool = "%boolnot"
external \"&&": (bool, bool) => bool = "%sequand"
external \"||": (bool, bool) => bool = "%sequor"

/* References */

type ref<'a> = {mutable contents: 'a}
external ref: 'a => ref<'a> = "%makeref"
external \":=": (ref<'a>, 'a) => unit = "%refset"

external ignore: 'a => unit = "%ignore"

/* Names inherited from OCaml */

@deprecated("Use `Int.Ref.increment`.") external incr: ref<int> => unit = "%incr"
@deprecated("Use `Int.Ref.decrement`.") external decr: ref<int> => unit = "%decr"
@deprecated("Use `Pair.first`.") external fst: (('a, 'b)) => 'a = "%field0"
@deprecated("Use `Pair.second`.") external snd: (('a, 'b)) => 'b = "%field1"

@deprecated("Use `x + 1`.") external succ: int => int = "%succint"
@deprecated("Use `x - 1`.") external pred: int => int = "%predint"
@deprecated("Use `&&&`.") external land: (int, int) => int = "%andint"
@deprecated("Use `|||`.") external lor: (int, int) => int = "%orint"
@deprecated("Use `^^^`.") external lxor: (int, int) => int = "%xorint"
@deprecated("Use `~~~`.") external lnot: int => int = "%bitnot_int"
@deprecated("Use `<<`.") external lsl: (int, int) => int = "%lslint"
@deprecated("Use `>>>`.") external lsr: (int, int) => int = "%lsrint"
@deprecated("Use `>>`.") external asr: (int, int) => int = "%asrint"
let abs = (number: int) => number < 0 ? -number : number
let max_int = 2147483647
let min_int = -2147483648

@deprecated("Use `Math.acos`.") @val @scope("Math") external acos: float => float = "acos"
@deprecated("Use `Math.asin`.") @val @scope("Math") external asin: float => float = "asin"
@deprecated("Use `Math.atan`.") @val @scope("Math") external atan: float => float = "atan"
@deprecated("Use `Math.atan2`.") @val @scope("Math")
external atan2: (float, float) => float = "atan2"
@deprecated("Use `Math.ceil`.") @val @scope("Math") external ceil: float => float = "ceil"
@deprecated("Use `Math.cos`.") @val @scope("Math") external cos: float => float = "cos"
@deprecated("Use `Math.exp`.") @val @scope("Math") external exp: float => float = "exp"
@deprecated("Use `Math.floor`.") @val @scope("Math") external floor: float => float = "floor"
@deprecated("Use `Math.log`.") @val @scope("Math") external log: float => float = "log"
@deprecated("Use `Math.log10`.") @val @scope("Math") external log10: float => float = "log10"
@deprecated("Use `Math.sin`.") @val @scope("Math") external sin: float => float = "sin"
@deprecated("Use `Math.sqrt`.") @val @scope("Math") external sqrt: float => float = "sqrt"
@deprecated("Use `Math.tan`.") @val @scope("Math") external tan: float => float = "tan"
@deprecated("Use `Math.abs`.") @val @scope("Math") external abs_float: float => float = "abs"
@deprecated("Use `%`.") external mod_float: (float, float) => float = "%modfloat"
@deprecated("Use `Float.Constants.nan`.") @val @scope("Number") external nan: float = "NaN"
let infinity = 1. /. 0.
let neg_infinity = -1. /. 0.
let max_float = 1.7976931348623157e308
let min_float = 2.2250738585072014e-308
let epsilon_float = 2.220446049250313e-16

@deprecated("Use `Int.toFloat`.") external float: int => float = "%floatofint"
@deprecated("Use `Int.toFloat`.") external float_of_int: int => float = "%floatofint"
@deprecated("Use `Float.toInt`.") external truncate: float => int = "%intoffloat"
@deprecated("Use `Float.toInt`.") external int_of_float: float => int = "%intoffloat"
@deprecated("Use `Int.toString`.") external string_of_int: int => string = "String"
@deprecated("Use `Int.fromString`.") @scope("Number")
external int_of_string: string => int = "parseInt"
@deprecated("Use `String.codePointAt`.") external int_of_char: char => int = "%identity"
@deprecated("Use `String.fromCodePoint`.") external unsafe_char_of_int: int => char = "%identity"
@warning("-3")
let char_of_int = code =>
  0 <= code && code <= 255 ? unsafe_char_of_int(code) : invalid_arg("char_of_int")
let string_of_bool = truth => truth ? "true" : "false"
