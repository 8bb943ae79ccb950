/*** The types of `@this` functions, one for each number of parameters. */

module Callback = {
  type arity1<'a>
  type arity2<'a>
  type arity3<'a>
  type arity4<'a>
  type arity5<'a>
  type arity6<'a>
  type arity7<'a>
  type arity8<'a>
  type arity9<'a>
  type arity10<'a>
}
