// A signature shows all constructors or none.
module Level: {type t = Low} = {
  type t = Low | High
}
