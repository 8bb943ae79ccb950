/*** The types of values that may be `null` or `undefined`. `Stdlib` and `Js` both name them. */

@unboxed type null<+'a> = Value('a) | @as(null) Null
type undefined<+'a>
@unboxed type nullable<+'a> = Value('a) | @as(null) Null | @as(undefined) Undefined
