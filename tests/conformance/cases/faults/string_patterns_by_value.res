// Two spellings of one string are one pattern.
let classify = text =>
  switch text {
  | "\x41" => "hex"
  | "\u00e9" => "accent"
  | "😀" => "emoji"
  | "a\"b\\" => "quote"
  | "\t" => "tab"
  | _ => "other"
  }
["A", "é", "\u{1F600}", `a"b\\`, "\x09", "\\x41"]->Array.map(classify)->Console.log
Console.log(switch "\x41" { | "A" => "same" | _ => "differs" })
Console.log(switch "é" { | "\u00e9" => "same" | _ => "differs" })
let pair = (text, flag) =>
  switch (text, flag) {
  | ("A", true) => 1
  | ("\x41", false) => 2
  | _ => 3
  }
Console.log([pair("A", true), pair("A", false), pair("B", false)])
