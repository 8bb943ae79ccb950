/***
The standard modules under their short names. Every module opens this one, so it is read for every
build: the aliases cost nothing until they are used, and the rest mentions as few modules as it can.
*/

include Stdlib_Global

module Array = Stdlib_Array
module AsyncIterator = Stdlib_AsyncIterator
module BigInt = Stdlib_BigInt
module Bool = Stdlib_Bool
module Console = Stdlib_Console
module Date = Stdlib_Date
module Dict = Stdlib_Dict
module Error = Stdlib_Error
module Exn = Stdlib_Exn
module Float = Stdlib_Float
module Int = Stdlib_Int
module Iterator = Stdlib_Iterator
module JSON = Stdlib_JSON
module JsError = Stdlib_JsError
module JsExn = Stdlib_JsExn
module Lazy = Stdlib_Lazy
module List = Stdlib_List
module Map = Stdlib_Map
module Math = Stdlib_Math
module Null = Stdlib_Null
module Nullable = Stdlib_Nullable
module Object = Stdlib_Object
module Option = Stdlib_Option
module Ordering = Stdlib_Ordering
module Pair = Stdlib_Pair
module Promise = Stdlib_Promise
module RegExp = Stdlib_RegExp
module Result = Stdlib_Result
module Set = Stdlib_Set
module String = Stdlib_String
module Symbol = Stdlib_Symbol
module Type = Stdlib_Type
module WeakMap = Stdlib_WeakMap
module WeakSet = Stdlib_WeakSet

type date = Stdlib_Date.t
type null<+'a> = Primitive_js_extern.null<'a>
type undefined<+'a> = Primitive_js_extern.undefined<'a>
type nullable<+'a> = Primitive_js_extern.nullable<'a>

external null: nullable<'a> = "#null"
external undefined: nullable<'a> = "#undefined"
@val external globalThis: {..} = "globalThis"
external typeof: 'a => [
  | #undefined
  | #object
  | #boolean
  | #number
  | #bigint
  | #string
  | #symbol
  | #function
] = "#typeof"

/** Loads the module that holds the given value when the program gets here, not when it starts. */
external import: 'a => promise<'a> = "%import"

/** Stops with a JavaScript `Error`, for a state that should be impossible. */
let panic = message => Primitive_panic.panic(message)

/** Throws `Assert_failure` unless the two values are equal in structure. */
let assertEqual = (actual, expected) => assert(Pervasives.\"=="(actual, expected))
