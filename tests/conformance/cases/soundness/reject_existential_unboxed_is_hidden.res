// Unboxing changes the representation, not the typing.
@unboxed type rec any = Any('a): any
let number = switch Any(1) {
| Any(value) => value + 1
}
