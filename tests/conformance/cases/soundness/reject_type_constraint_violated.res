// A constraint on a parameter holds at each use.
type keyed<'a> = {item: 'a} constraint 'a = (int, 'b)
let wrong: keyed<string> = {item: "a"}
