// The tag key must be the same.
module Shape: {@tag("kind") type t = Circle({radius: int}) | Square({side: int})} = {
  type t = Circle({radius: int}) | Square({side: int})
}
