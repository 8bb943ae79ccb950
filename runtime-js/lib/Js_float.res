/*** The older functions on floats. */

@deprecated @val external _NaN: float = "NaN"
@deprecated @val @scope("Number") external isNaN: float => bool = "isNaN"
@deprecated @val @scope("Number") external isFinite: float => bool = "isFinite"
@deprecated @val external fromString: string => float = "Number"
@deprecated @send external toString: float => string = "toString"
@deprecated @send external toStringWithRadix: (float, ~radix: int) => string = "toString"
@deprecated @send external toFixed: float => string = "toFixed"
@deprecated @send external toFixedWithPrecision: (float, ~digits: int) => string = "toFixed"
@deprecated @send external toPrecision: float => string = "toPrecision"
@deprecated @send external toPrecisionWithPrecision: (float, ~digits: int) => string = "toPrecision"
@deprecated @send external toExponential: float => string = "toExponential"
@deprecated @send
external toExponentialWithPrecision: (float, ~digits: int) => string = "toExponential"
