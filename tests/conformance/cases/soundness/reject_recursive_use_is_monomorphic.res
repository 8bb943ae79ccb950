// Inside its group a function has one type.
let rec identity = x => x
and both = () => (identity(1), identity("a"))
