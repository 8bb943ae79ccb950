// Two quantified variables stay different.
let cast: 'a 'b. 'a => 'b = x => x
