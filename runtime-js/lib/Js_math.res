/*** The older bindings to `Math`. */

@deprecated @val @scope("Math") external _E: float = "E"
@deprecated @val @scope("Math") external _LN2: float = "LN2"
@deprecated @val @scope("Math") external _LN10: float = "LN10"
@deprecated @val @scope("Math") external _LOG2E: float = "LOG2E"
@deprecated @val @scope("Math") external _LOG10E: float = "LOG10E"
@deprecated @val @scope("Math") external _PI: float = "PI"
@deprecated @val @scope("Math") external _SQRT1_2: float = "SQRT1_2"
@deprecated @val @scope("Math") external _SQRT2: float = "SQRT2"

@deprecated @val @scope("Math") external abs_int: int => int = "abs"
@deprecated @val @scope("Math") external sign_int: int => int = "sign"
@deprecated @val @scope("Math") external abs_float: float => float = "abs"
@deprecated @val @scope("Math") external sign_float: float => float = "sign"
@deprecated @val @scope("Math") external floor_float: float => float = "floor"
@deprecated @val @scope("Math") external ceil_float: float => float = "ceil"
@deprecated @val @scope("Math") external round: float => float = "round"
@deprecated @val @scope("Math") external trunc: float => float = "trunc"
@deprecated @val @scope("Math") external fround: float => float = "fround"
@deprecated @val @scope("Math") external unsafe_floor_int: float => int = "floor"
@deprecated @val @scope("Math") external unsafe_ceil_int: float => int = "ceil"
@deprecated @val @scope("Math") external unsafe_round: float => int = "round"
@deprecated @val @scope("Math") external unsafe_trunc: float => int = "trunc"

%%private(
  let saturate = number =>
    Stdlib_Float.toInt(Stdlib_Float.clamp(~min=-2147483648., ~max=2147483647., number))
)

let floor_int = number => saturate(Stdlib_Math.floor(number))
let ceil_int = number => saturate(Stdlib_Math.ceil(number))
let floor = floor_int
let ceil = ceil_int

@deprecated @val @scope("Math") external min_int: (int, int) => int = "min"
@deprecated @val @variadic @scope("Math") external minMany_int: array<int> => int = "min"
@deprecated @val @scope("Math") external max_int: (int, int) => int = "max"
@deprecated @val @variadic @scope("Math") external maxMany_int: array<int> => int = "max"
@deprecated @val @scope("Math") external min_float: (float, float) => float = "min"
@deprecated @val @variadic @scope("Math") external minMany_float: array<float> => float = "min"
@deprecated @val @scope("Math") external max_float: (float, float) => float = "max"
@deprecated @val @variadic @scope("Math") external maxMany_float: array<float> => float = "max"

@deprecated @val @scope("Math") external pow_int: (~base: int, ~exp: int) => int = "pow"
@deprecated @val @scope("Math") external pow_float: (~base: float, ~exp: float) => float = "pow"
@deprecated @val @scope("Math") external hypot: (float, float) => float = "hypot"
@deprecated @val @scope("Math") external imul: (int, int) => int = "imul"
@deprecated @val @scope("Math") external sqrt: float => float = "sqrt"
@deprecated @val @scope("Math") external cbrt: float => float = "cbrt"
@deprecated @val @scope("Math") external exp: float => float = "exp"
@deprecated @val @scope("Math") external log: float => float = "log"
@deprecated @val @scope("Math") external log2: float => float = "log2"
@deprecated @val @scope("Math") external log10: float => float = "log10"
@deprecated @val @scope("Math") external sin: float => float = "sin"
@deprecated @val @scope("Math") external cos: float => float = "cos"
@deprecated @val @scope("Math") external tan: float => float = "tan"
@deprecated @val @scope("Math") external asin: float => float = "asin"
@deprecated @val @scope("Math") external acos: float => float = "acos"
@deprecated @val @scope("Math") external atan: float => float = "atan"
@deprecated @val @scope("Math") external atan2: (~y: float, ~x: float, unit) => float = "atan2"

@deprecated @val @scope("Math") external random: unit => float = "random"
let random_int = Stdlib_Math.Int.random
