// A signature and its implementation must agree on unboxing.
module Name: {@unboxed type t = Name(string)} = {
  type t = Name(string)
}
