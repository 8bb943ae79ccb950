// A match on a known string may be a statement whose cases do nothing.
switch "" {
| "Auto" => ()
| "" => ()
| "a" => ()
| _ => ()
}
Console.log("done")
