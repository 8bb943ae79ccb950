// A type variable may be anything.
@unboxed type maybeText<'a> = Value('a) | Text(string)
