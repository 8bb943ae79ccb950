// A mutable field is invariant.
type box<+'a> = {mutable content: 'a}
