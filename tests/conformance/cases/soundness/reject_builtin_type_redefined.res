// The primitive types keep their names.
type string = int
