// An abstract type may ignore its parameter, so a match could not tell the type of the payload.
type rec t<_> = M('a): t<Set.t<'a>>
