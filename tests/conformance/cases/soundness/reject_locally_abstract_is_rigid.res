// A locally abstract type is no other type.
let increment = (type a, x: a) => x + 1
