/*** Support for the converters that `@deriving(jsConverter)` writes. */

open Pervasives

let raiseWhenNotFound = value =>
  Primitive_object_extern.isNullable(value) ? throw(Not_found) : value
