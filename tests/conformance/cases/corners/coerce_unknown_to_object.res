// A coerced parameter accepts every object with more properties.
let f = x => (x :> {"a": int})
Console.log(f({"a": 1, "b": 2}))
