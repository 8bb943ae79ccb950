/*** JavaScript's `Math`. Angles are in radians. */

module Constants = {
  @val external e: float = "Math.E"
  @val external ln2: float = "Math.LN2"
  @val external ln10: float = "Math.LN10"
  @val external log2e: float = "Math.LOG2E"
  @val external log10e: float = "Math.LOG10E"
  @val external pi: float = "Math.PI"
  @val external sqrt1_2: float = "Math.SQRT1_2"
  @val external sqrt2: float = "Math.SQRT2"
}

@val external abs: float => float = "Math.abs"
@val external sign: float => float = "Math.sign"
@val external floor: float => float = "Math.floor"
@val external ceil: float => float = "Math.ceil"
@val external round: float => float = "Math.round"
@val external trunc: float => float = "Math.trunc"
@val external fround: float => float = "Math.fround"
@val external min: (float, float) => float = "Math.min"
@val @variadic external minMany: array<float> => float = "Math.min"
@val external max: (float, float) => float = "Math.max"
@val @variadic external maxMany: array<float> => float = "Math.max"

@val external pow: (float, ~exp: float) => float = "Math.pow"
@val external sqrt: float => float = "Math.sqrt"
@val external cbrt: float => float = "Math.cbrt"
@val external exp: float => float = "Math.exp"
@val external expm1: float => float = "Math.expm1"
@val external log: float => float = "Math.log"
@val external log1p: float => float = "Math.log1p"
@val external log2: float => float = "Math.log2"
@val external log10: float => float = "Math.log10"
@val external hypot: (float, float) => float = "Math.hypot"
@val @variadic external hypotMany: array<float> => float = "Math.hypot"

@val external sin: float => float = "Math.sin"
@val external cos: float => float = "Math.cos"
@val external tan: float => float = "Math.tan"
@val external asin: float => float = "Math.asin"
@val external acos: float => float = "Math.acos"
@val external atan: float => float = "Math.atan"
@val external sinh: float => float = "Math.sinh"
@val external cosh: float => float = "Math.cosh"
@val external tanh: float => float = "Math.tanh"
@val external asinh: float => float = "Math.asinh"
@val external acosh: float => float = "Math.acosh"
@val external atanh: float => float = "Math.atanh"
@val external atan2: (~y: float, ~x: float) => float = "Math.atan2"

/** At least 0 and less than 1. */
@val external random: unit => float = "Math.random"

module Int = {
  @val external abs: int => int = "Math.abs"
  @val external sign: int => int = "Math.sign"
  @val external clz32: int => int = "Math.clz32"
  @val external min: (int, int) => int = "Math.min"
  @val @variadic external minMany: array<int> => int = "Math.min"
  @val external max: (int, int) => int = "Math.max"
  @val @variadic external maxMany: array<int> => int = "Math.max"
  @val external imul: (int, int) => int = "Math.imul"
  @val external pow: (int, ~exp: int) => int = "Math.pow"

  let floor = number => Stdlib_Float.toInt(floor(number))
  let ceil = number => Stdlib_Float.toInt(ceil(number))

  /** At least `low` and less than `high`. */
  let random = (low, high) => low + floor(random() *. Stdlib_Float.fromInt(high - low))
}
