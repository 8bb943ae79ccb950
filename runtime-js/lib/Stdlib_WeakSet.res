/*** JavaScript's `WeakSet`: it does not keep its members alive. */

@notUndefined type t<'a>

@new external make: unit => t<'a> = "WeakSet"
@send external has: (t<'a>, 'a) => bool = "has"
@send external add: (t<'a>, 'a) => t<'a> = "add"
@send external delete: (t<'a>, 'a) => bool = "delete"
external ignore: t<'a> => unit = "%ignore"
