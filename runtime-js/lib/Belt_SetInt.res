/*** Immutable sorted sets of ints. */

include Belt_internalKeyed.Set({
  type t = int
  let cmp = (left: t, right) => compare(left, right)
})
