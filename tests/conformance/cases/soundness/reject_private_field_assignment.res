// A private record cannot be changed from outside.
module Counter: {type t = private {mutable count: int}; let make: unit => t} = {
  type t = {mutable count: int}
  let make = () => {count: 0}
}
Counter.make().count = 5
