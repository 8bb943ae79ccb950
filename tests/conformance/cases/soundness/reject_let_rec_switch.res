// A recursive value cannot be matched while it is made.
let rec items = switch items {
| list{} => list{1}
| _ => list{2}
}
