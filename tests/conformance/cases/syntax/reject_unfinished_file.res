// The file ends inside an expression.
let a = 1 +

// nothing
