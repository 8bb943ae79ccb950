// A private row hides the other properties.
module M: {type t = private {.."a": int}; let x: t} = {type t = {"a": int, "b": int}; let x = {"a": 1, "b": 2}}
Console.log(M.x["b"])
