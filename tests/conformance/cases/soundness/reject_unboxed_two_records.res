// Records cannot be told apart at run time.
type a = {a: int}
type b = {b: int}
@unboxed type either = A(a) | B(b)
