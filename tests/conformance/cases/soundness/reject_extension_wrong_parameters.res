// An extension has the parameters of its type.
type event<'a> = ..
type event += Click
