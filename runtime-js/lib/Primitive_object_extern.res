/*** A JavaScript value of any type, and the means to look inside one. */

type t

external magic: 'a => 'b = "%identity"
external typeof: t => string = "%typeof"
external null: t = "%null"
external undefined: t = "%undefined"
external isNullable: t => bool = "%is_nullable"
@get_index external getField: (t, 'key) => t = ""
@set_index external setField: (t, 'key, 'value) => unit = ""
