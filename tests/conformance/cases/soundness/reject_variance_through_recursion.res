// Variance is the fixed point over a recursive group.
type rec source<+'a> = Source(sink<'a>)
and sink<'a> = Sink('a => unit) | Again(source<'a>)
