/*** The older bindings to promises, with the promise first. */

@@warning("-3")

@deprecated type t<+'a> = promise<'a>

/** The reason for a rejection, as JavaScript gave it. */
type error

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

// Nested promises flatten, so a `promise<promise<'a>>` may be a plain value: `resolve` makes sure.
let then: (
  promise<'a>,
  'a => promise<'b>,
) => promise<'b> = %raw(`(promise, next) => Promise.resolve(promise).then(next)`)
let catch: (
  promise<'a>,
  error => promise<'a>,
) => promise<'a> = %raw(`(promise, recover) => Promise.resolve(promise).catch(recover)`)
