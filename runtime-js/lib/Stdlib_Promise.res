/*** JavaScript promises. */

type t<+'a> = promise<'a>

@new external make: (('a => unit, 'e => unit) => unit) => t<'a> = "Promise"
@val @scope("Promise") external resolve: 'a => t<'a> = "resolve"
@val @scope("Promise") external reject: exn => t<'a> = "reject"

type promiseAndResolvers<'a> = {promise: t<'a>, resolve: 'a => unit, reject: exn => unit}

/** Needs Node 22. */
@val @scope("Promise") external withResolvers: unit => promiseAndResolvers<'a> = "withResolvers"

@send external then: (t<'a>, 'a => t<'b>) => t<'b> = "then"
@send external thenResolve: (t<'a>, 'a => 'b) => t<'b> = "then"
@send external finally: (t<'a>, unit => unit) => t<'a> = "finally"

%%private(@send external catchAny: (t<'a>, unknown => t<'a>) => t<'a> = "catch")
%%private(external toException: unknown => exn = "%wrap_exn")

/** A reason that is not a ReScript exception arrives as `JsExn(reason)`. */
let catch = (promise, recover) => promise->catchAny(reason => recover(toException(reason)))

@val @scope("Promise") external race: array<t<'a>> => t<'a> = "race"
@val @scope("Promise") external any: array<t<'a>> => t<'a> = "any"

@val @scope("Promise") external all: array<t<'a>> => t<array<'a>> = "all"
@val @scope("Promise") external all2: ((t<'a>, t<'b>)) => t<('a, 'b)> = "all"
@val @scope("Promise") external all3: ((t<'a>, t<'b>, t<'c>)) => t<('a, 'b, 'c)> = "all"
@val @scope("Promise") external all4: ((t<'a>, t<'b>, t<'c>, t<'d>)) => t<('a, 'b, 'c, 'd)> = "all"
@val @scope("Promise")
external all5: ((t<'a>, t<'b>, t<'c>, t<'d>, t<'e>)) => t<('a, 'b, 'c, 'd, 'e)> = "all"
@val @scope("Promise")
external all6: ((t<'a>, t<'b>, t<'c>, t<'d>, t<'e>, t<'f>)) => t<('a, 'b, 'c, 'd, 'e, 'f)> = "all"

@tag("status")
type settledResult<+'a> =
  | @as("fulfilled") Fulfilled({value: 'a})
  | @as("rejected") Rejected({reason: exn})

@val @scope("Promise")
external allSettled: array<t<'a>> => t<array<settledResult<'a>>> = "allSettled"
@val @scope("Promise")
external allSettled2: ((t<'a>, t<'b>)) => t<(settledResult<'a>, settledResult<'b>)> = "allSettled"
@val @scope("Promise")
external allSettled3: ((t<'a>, t<'b>, t<'c>)) => t<(
  settledResult<'a>,
  settledResult<'b>,
  settledResult<'c>,
)> = "allSettled"
@val @scope("Promise")
external allSettled4: ((t<'a>, t<'b>, t<'c>, t<'d>)) => t<(
  settledResult<'a>,
  settledResult<'b>,
  settledResult<'c>,
  settledResult<'d>,
)> = "allSettled"
@val @scope("Promise")
external allSettled5: ((t<'a>, t<'b>, t<'c>, t<'d>, t<'e>)) => t<(
  settledResult<'a>,
  settledResult<'b>,
  settledResult<'c>,
  settledResult<'d>,
  settledResult<'e>,
)> = "allSettled"
@val @scope("Promise")
external allSettled6: ((t<'a>, t<'b>, t<'c>, t<'d>, t<'e>, t<'f>)) => t<(
  settledResult<'a>,
  settledResult<'b>,
  settledResult<'c>,
  settledResult<'d>,
  settledResult<'e>,
  settledResult<'f>,
)> = "allSettled"

external ignore: promise<'a> => unit = "%ignore"
@deprecated("Use `ignore`.") external done: promise<'a> => unit = "%ignore"
