/*** Immutable sorted sets of strings. */

include Belt_internalKeyed.Set({
  type t = string
  let cmp = (left: t, right) => compare(left, right)
})
