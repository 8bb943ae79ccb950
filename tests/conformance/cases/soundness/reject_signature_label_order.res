// Labelled arguments are passed by position at run time.
module Span: {let make: (~low: int, ~high: int) => int} = {
  let make = (~high, ~low) => high - low
}
