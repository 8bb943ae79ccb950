// An async function without parameters may give a function, which is not a further parameter of it.
let increment = await (async () => {(n: int) => n + 1})()
Console.log(increment(1))
