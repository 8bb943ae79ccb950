// An argument is contravariant.
type sink<+'a> = Sink('a => unit)
