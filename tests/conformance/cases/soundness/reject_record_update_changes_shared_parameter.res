// An update cannot change a parameter that a kept field uses.
type pair<'a> = {left: 'a, right: 'a}
let numbers = {left: 1, right: 2}
let mixed = {...numbers, left: "a"}
