// A closed switch takes only its own tags, also through another function.
let handle = tag =>
  switch tag {
  | #a => 1
  | #b => 2
  }
let forward = tag => handle(tag)
let wrong = forward(#c)
