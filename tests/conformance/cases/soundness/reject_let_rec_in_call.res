// A recursive value cannot be passed to a function while it is made.
let rec numbers = List.concat(list{1}, numbers)
