// Unused props and components warn as parameters and values do, and generated names never do.
module A = {
  @react.component
  let make = (
    ~used,
    ~unused,
    ~unusedDefault=1,
    ~unusedOptional=?,
    ~bare: string=?,
  ) => React.string(used ++ bare->Option.getOr(""))
}
module B: {} = {
  @react.component
  let make = (~a) => React.int(a)
}
module C: {} = {
  @react.component @module("react")
  external make: (~a: int) => React.element = "Fragment"
}
module D: {} = {
  @deriving(accessors)
  type t = Click | Key(int)
  @deriving(abstract)
  type u = {a: int}
  @deriving(jsConverter)
  type v = {b: int}
  type w = {inner: {c: int}}
}
