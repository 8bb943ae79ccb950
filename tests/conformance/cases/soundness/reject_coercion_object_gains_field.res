// An object can lose fields, not gain them.
let small = {"a": 1}
let large = (small :> {"a": int, "b": int})
