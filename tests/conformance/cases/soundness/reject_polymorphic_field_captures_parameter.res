// A polymorphic field cannot be filled by a parameter.
type mapper = {apply: 'a. 'a => 'a}
let wrap = f => {apply: f}
