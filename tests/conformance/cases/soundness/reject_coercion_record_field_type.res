// The fields must have related types.
type source = {id: int, age: int}
type target = {id: string}
let source: source = {id: 1, age: 1}
let target = (source :> target)
