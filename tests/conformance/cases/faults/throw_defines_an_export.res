// A module may throw before it has defined all that it exports.
Console.log("before")
let never: int = throw(Not_found)
