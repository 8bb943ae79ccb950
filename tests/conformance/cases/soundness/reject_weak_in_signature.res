// A signature cannot call a weak variable polymorphic.
module Store: {let cell: ref<option<'a>>} = {
  let cell = ref(None)
}
