// An abstract type is invariant unless it says otherwise.
type opaque<'a>
type wrapper<+'a> = Wrapper(opaque<'a>)
