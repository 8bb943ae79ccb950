/*** Immutable sorted maps with string keys. */

include Belt_internalKeyed.Map({
  type t = string
  let cmp = (left: t, right) => compare(left, right)
})
