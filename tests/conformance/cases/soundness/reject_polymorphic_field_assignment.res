// Assigning to a polymorphic field needs a polymorphic value.
type mapper = {mutable apply: 'a. 'a => 'a}
let mapper = {apply: x => x}
mapper.apply = x => x + 1
