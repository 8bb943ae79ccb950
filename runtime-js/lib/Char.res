/*** Characters, which are Unicode code points at run time. */

type t = char

@deprecated external code: char => int = "%identity"
@deprecated external chr: int => char = "%identity"
@deprecated external unsafe_chr: int => char = "%identity"

%%private(external shift: (char, int) => char = "%addint")

let lowercase_ascii = character =>
  'A' <= character && character <= 'Z' ? shift(character, 32) : character
let uppercase_ascii = character =>
  'a' <= character && character <= 'z' ? shift(character, -32) : character
let equal = (left: char, right) => left == right
