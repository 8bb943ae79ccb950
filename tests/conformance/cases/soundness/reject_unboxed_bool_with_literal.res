// A bool payload overlaps a boolean literal.
@unboxed type flag = | @as(true) Yes | Flag(bool)
