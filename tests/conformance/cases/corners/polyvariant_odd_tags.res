// Numbers, keywords and quoted text as tags, with and without payloads.
let show = tag =>
  switch tag {
  | #1 => "one"
  | #0 => "zero"
  | #"two words" => "words"
  | #"type" => "keyword"
  | #Upper(n) => Int.toString(n)
  | #"a-b"(a, b) => a ++ b
  | #unit() => "unit"
  | _ => "other"
  }
%%private(let tags = [#1, #0, #"two words", #"type", #Upper(1), #"a-b"("x", "y"), #unit(), #more, #more2(1)])
Console.log2(tags, tags->Array.map(show))
Console.log(((#1: [#1 | #2]) :> int) + 1)
