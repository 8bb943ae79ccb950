// Arrays are invariant, also behind an abbreviation.
type many<'a> = array<'a>
type bag<+'a> = Bag(many<'a>)
