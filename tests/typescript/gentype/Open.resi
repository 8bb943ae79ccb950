@@genType.ignoreInterface
type t
