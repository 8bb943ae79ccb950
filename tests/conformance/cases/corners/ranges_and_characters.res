// Character ranges overlap in order, and reach past ASCII.
let kind = character =>
  switch character {
  | 'e' | 'a' => "vowel"
  | 'a' .. 'z' => "lower"
  | '0' .. '9' | 'A' .. 'F' => "hex"
  | '\n' | '\t' | '\\' | '\'' => "escape"
  | 'é' | '😀' => "far"
  | _ => "other"
  }
Console.log(['a', 'b', 'z', '5', 'F', 'G', '\'', 'é', '😀', '{']->Array.map(kind))
Console.log(('😀', '\u{e9}', '\x41', 'a' < 'b'))
