// Matches whose first test is implied by later ones, or only seems to be.
@unboxed type value = @as(null) Null | Text(string) | Items(array<int>) | Day(Date.t) | Flag(bool)
let opaque: 'a => 'a = %raw(`x => x`)
let inputs = [None, Some(Null), Some(Text("")), Some(Items([])), Some(Day(Date.fromTime(0.))), Some(Flag(false))]
let show = classify => Console.log(inputs->Array.map(input => classify(opaque(input)))->Array.join(" "))
show(input => switch input { | Some(Items(_)) => "items" | _ => "other" })
show(input => switch input { | Some(Day(_)) => "day" | Some(Items(_)) => "items" | _ => "other" })
show(input => switch input { | Some(Text(_)) => "text" | Some(Flag(_)) => "flag" | _ => "other" })
show(input => switch input { | Some(Items(_)) => "items" | Some(_) => "some" | None => "none" })
show(input => switch input { | Some(Null) | None => "absent" | Some(_) => "present" })
show(input => switch input { | Some(Items(_)) | None => "items or none" | Some(_) => "other" })
show(input => switch opaque(input) { | Some(Items(_)) => "items" | _ => "other" })

let read: int => Nullable.t<int> = %raw(`n => (console.log("read"), [null, undefined, 7][n])`)
let describe = n => switch read(n) { | Null => "absent" | Value(_) => "present" | Undefined => "absent" }
Console.log([0, 1, 2]->Array.map(describe))
