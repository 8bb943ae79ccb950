// Arguments before one that throws still run.
@inline(never)
let second = (_, value) => value
try second(Console.log("first"), throw(Not_found)) catch {
| Not_found => Console.log("caught")
}
