// Ambiguity is seen through abbreviations.
type name = string
@unboxed type key = Name(name) | Text(string)
