// Some of a value that is undefined at run time is not None.
@unboxed type maybe = | @as(undefined) Missing | Found(int)
@unboxed type wrapper = Wrapper(option<int>)
@unboxed type holder = {held: unit}
type alias = option<int>
let opaque = value => Array.getUnsafe([value], 0)
let some = value => Some(value)
let test = (known, computed) => Console.log3(Option.isSome(known), Option.isSome(computed), known == computed)
test(Some(Missing), some(opaque(Missing)))
test(Some(Wrapper(None)), some(opaque(Wrapper(None))))
test(Some({held: ()}), some(opaque({held: ()})))
test(Some((None: alias)), some(opaque(None)))
test(Some(()), some(opaque()))
test(Some(Nullable.undefined), some(opaque(Nullable.undefined)))
let typed = (value: maybe) => Some(value)
Console.log(Option.isSome(typed(opaque(Missing))))
let wrapped = (value: wrapper) => Some(value)
Console.log(Option.isSome(wrapped(opaque(Wrapper(None)))))
