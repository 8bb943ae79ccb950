// An unboxed record is its field.
module Name: {type t = {name: string}} = {
  @unboxed type t = {name: string}
}
