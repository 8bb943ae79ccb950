// A constructor must build its own type.
type other
type rec kind<_> = Int: other
