// Options nest rightly through abstract types, optional fields and optional arguments.
module Hidden: {type t; let nothing: t; let show: t => string} = {
  type t = option<int>
  let nothing = None
  let show = value => value == None ? "nothing" : "something"
}
type settings = {limit?: option<int>, hidden?: Hidden.t}
let describe = (~limit: option<int>=Some(5)) => limit
let show = value => switch value { | Some(inner) => Hidden.show(inner) | None => "absent" }
Console.log(show(Some(Hidden.nothing)))
Console.log(show({hidden: Hidden.nothing}.hidden))
Console.log(switch {limit: None} { | {limit: None} => "given none" | {limit: Some(_)} => "given" | _ => "absent" })
Console.log3(describe(), describe(~limit=None), describe(~limit=?Some(None)))
Console.log(switch [None][0] { | Some(None) => "element" | Some(Some()) => "unit" | None => "no element" })
