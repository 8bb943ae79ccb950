// The occurs check looks through abbreviations.
type pair<'a> = ('a, 'a)
let wrap = (x: 'a): pair<'a> => (x, x)
let wrong = x => x == wrap(x)
