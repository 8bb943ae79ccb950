// Extensible variants with parameters, inline records and indexes.
type message<'a> = ..
type message<'a> += Ping | Data('a) | Named({name: string, value: 'a})
module Plugin = {
  type message<'a> += Data(int, int)
}
type key<_> = ..
type key<_> += Count: key<int> | Title: key<string>
let show = message =>
  switch message {
  | Ping => "ping"
  | Data(text) | Named({value: text}) => text
  | Plugin.Data(a, b) => Int.toString(a + b)
  | _ => "unknown"
  }
let default = (type a, key: key<a>): option<a> => switch key { | Count => Some(0) | Title => Some("") | _ => None }
Console.log([Ping, Data("d"), Named({name: "n", value: "v"}), Plugin.Data(1, 2)]->Array.map(show))
Console.log2(default(Count), default(Title))
