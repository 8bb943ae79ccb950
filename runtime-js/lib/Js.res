/*** The API that ReScript had before `Stdlib`. Much existing code still uses it. */

@@warning("-3")

module Array = Js_array
module Array2 = Js_array2
module Blob = Js_blob
module Console = Js_console
module Date = Js_date
module Dict = Js_dict
module Exn = Stdlib_Exn
module File = Js_file
module Float = Js_float
module Global = Js_global
module Int = Js_int
module Json = Js_json
module Math = Js_math
module Null = Js_null
module Null_undefined = Js_null_undefined
module Nullable = Js_null_undefined
module Obj = Js_obj
module Option = Js_option
module Promise = Js_promise
module Promise2 = Js_promise2
module Re = Js_re
module String = Js_string
module String2 = Js_string2
module Types = Js_types
module Undefined = Js_undefined

@deprecated type t<'a> = {..} as 'a
@deprecated @unboxed type null<+'a> = Primitive_js_extern.null<'a> = Value('a) | @as(null) Null
@deprecated type undefined<+'a> = Primitive_js_extern.undefined<'a>
@deprecated @unboxed
type nullable<+'a> = Primitive_js_extern.nullable<'a> =
  Value('a) | @as(null) Null | @as(undefined) Undefined
@deprecated type null_undefined<+'a> = Primitive_js_extern.nullable<'a>

@deprecated external null: null<'a> = "%null"
@deprecated external undefined: undefined<'a> = "%undefined"
external toOption: nullable<'a> => option<'a> = "%nullable_to_opt"
@deprecated external nullToOption: null<'a> => option<'a> = "%null_to_opt"
@deprecated external isNullable: nullable<'a> => bool = "%is_nullable"
@deprecated external testAny: 'a => bool = "%is_nullable"
let undefinedToOption = value => Js_undefined.toOption(value)

@deprecated external typeof: 'a => string = "%typeof"
@deprecated external import: 'a => promise<'a> = "%import"

@deprecated @val @scope("console") external log: 'a => unit = "log"
@deprecated @val @scope("console") external log2: ('a, 'b) => unit = "log"
@deprecated @val @scope("console") external log3: ('a, 'b, 'c) => unit = "log"
@deprecated @val @scope("console") external log4: ('a, 'b, 'c, 'd) => unit = "log"
@deprecated @val @variadic @scope("console") external logMany: array<'a> => unit = "log"

/* JavaScript's own comparison operators */

@deprecated external unsafe_lt: ('a, 'a) => bool = "%unsafe_lt"
@deprecated external unsafe_le: ('a, 'a) => bool = "%unsafe_le"
@deprecated external unsafe_gt: ('a, 'a) => bool = "%unsafe_gt"
@deprecated external unsafe_ge: ('a, 'a) => bool = "%unsafe_ge"
