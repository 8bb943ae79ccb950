/*** The oldest bindings to promises, with the promise last. */

@@warning("-3")

@deprecated type t<+'a> = promise<'a>
@deprecated type error = Js_promise2.error

@deprecated @new
external make: ((~resolve: 'a => unit, ~reject: exn => unit) => unit) => promise<'a> = "Promise"
@deprecated @val @scope("Promise") external resolve: 'a => promise<'a> = "resolve"
@deprecated @val @scope("Promise") external reject: exn => promise<'a> = "reject"
@deprecated @val @scope("Promise") external race: array<promise<'a>> => promise<'a> = "race"
@deprecated @val @scope("Promise") external all: array<promise<'a>> => promise<array<'a>> = "all"
@deprecated @val @scope("Promise")
external all2: ((promise<'a>, promise<'b>)) => promise<('a, 'b)> = "all"
@deprecated @val @scope("Promise")
external all3: ((promise<'a>, promise<'b>, promise<'c>)) => promise<('a, 'b, 'c)> = "all"

let then_ = (next, promise) => Js_promise2.then(promise, next)
let catch = (recover, promise) => Js_promise2.catch(promise, recover)
