// A quantified variable cannot be an int.
let increment: 'a. 'a => 'a = x => x + 1
