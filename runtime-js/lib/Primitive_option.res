/***
`None` is `undefined` and `Some(x)` is `x` itself, which would make `Some(None)` look like `None`.
So `Some(None)` is a marker object of depth 0, `Some(Some(None))` one of depth 1, and so on.
Generated code calls these functions wherever a payload could be an option.
*/

open Pervasives
open Primitive_object_extern

type nested = {@as("BS_PRIVATE_NESTED_SOME_NONE") depth: int}

%%private(let marker = (depth): t => magic({depth: depth}))
%%private(let depthOf = (value: t) => (magic(value): nested).depth)

let isNested = value => !isNullable(value) && magic(depthOf(value)) !== undefined

let some = payload =>
  if payload === undefined {
    marker(0)
  } else if isNested(payload) {
    marker(depthOf(payload) + 1)
  } else {
    payload
  }

/** The payload of an option that is known to be `Some`. */
let valFromOption = option =>
  if !isNested(option) {
    option
  } else if depthOf(option) == 0 {
    undefined
  } else {
    marker(depthOf(option) - 1)
  }

let fromNullable = value => isNullable(value) ? undefined : some(value)
let fromNull = value => value === null ? undefined : some(value)
let fromUndefined = value => value === undefined ? undefined : some(value)

/** An optional argument as an external receives it. */
let toUndefined = option => valFromOption(option)

/** An optional `@unwrap` argument as an external receives it. */
let unwrapPolyVar = option => option === undefined ? undefined : getField(option, "VAL")
