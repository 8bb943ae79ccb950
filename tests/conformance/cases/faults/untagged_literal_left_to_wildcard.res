// A payload arm does not take a literal constructor of the same JavaScript type.
@unboxed type size = Auto | @as(0) Zero | @as(null) Unset | Named(string) | Pixels(float) | Sides(array<float>)
let named = size => switch size { | Named(_) => "named" | _ => "other" }
let pixels = size => switch size { | Pixels(_) => "pixels" | _ => "other" }
let both = size => switch size { | Named(_) | Pixels(_) => "payload" | Unset => "unset" | _ => "other" }
let exact = size => switch size { | Named("big") => "big" | Pixels(1.) => "one" | Sides([]) => "none" | _ => "other" }
[Auto, Zero, Unset, Named("big"), Pixels(1.), Sides([])]->Array.forEach(size =>
  Console.log4(named(size), pixels(size), both(size), exact(size))
)
