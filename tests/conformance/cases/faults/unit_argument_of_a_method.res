// `()` is an argument like any other where the external does not declare it as `unit`.
let units = []
units->Array.push()
let add = (items, item) => items->Array.push(item)
add(units, ())
Console.log(Array.length(units))
