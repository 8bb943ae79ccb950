// A recursive abbreviation must use its own parameters.
type rec nest<'a> = [#leaf('a) | #deeper(nest<('a, 'a)>)]
