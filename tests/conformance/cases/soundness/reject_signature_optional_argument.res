// An optional argument is not a required one.
module Greet: {let hello: (~name: string=?) => string} = {
  let hello = (~name) => "hello " ++ name
}
