// A weak variable cannot be exported from inside a module either.
module Store = {
  let cell = ref(None)
}
