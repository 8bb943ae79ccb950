// A recursive value cannot be itself.
let rec first: int = second
and second = first
