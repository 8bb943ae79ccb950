// The constructors must have the same value at run time.
module Level: {type t = | @as("low") Low | High} = {
  type t = | @as("LOW") Low | High
}
