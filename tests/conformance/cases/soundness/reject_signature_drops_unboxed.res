// A signature and its implementation must agree on unboxing.
module Name: {type t = Name(string) | Index(int)} = {
  @unboxed type t = Name(string) | Index(int)
}
