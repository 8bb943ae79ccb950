// The fields must have the same key at run time.
type source = {@as("n") name: string, age: int}
type target = {name: string}
let source: source = {name: "a", age: 1}
let target = (source :> target)
