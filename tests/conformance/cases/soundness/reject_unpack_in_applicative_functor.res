// Unpacking a value would let one type path stand for two types.
module type Item = {type t; let value: t}
let current = ref(module({type t = int; let value = 1}: Item))
module Read = (_: {}) => unpack(current.contents)
