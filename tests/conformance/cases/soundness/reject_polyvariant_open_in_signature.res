// A signature cannot promise that a closed switch takes any tag.
module Handler: {let handle: [> #a] => int} = {
  let handle = tag => switch tag { | #a => 1 }
}
