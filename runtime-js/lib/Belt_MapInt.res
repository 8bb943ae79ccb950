/*** Immutable sorted maps with int keys. */

include Belt_internalKeyed.Map({
  type t = int
  let cmp = (left: t, right) => compare(left, right)
})
