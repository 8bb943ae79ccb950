// An object arm takes no null, array, date or promise.
type point = {x: int}
@unboxed type value = | @as(null) Nothing | Point(point) | Many(array<int>) | Moment(Date.t) | Later(promise<int>) | Pattern(RegExp.t) | Call(unit => int)
let point = value => switch value { | Point(_) => true | _ => false }
let many = value => switch value { | Many(_) => true | _ => false }
let pointOrCall = value => switch value { | Point(_) | Call(_) => true | _ => false }
let moment = value => switch value { | Moment(_) => 1 | Point({x}) => x | _ => 0 }
[Nothing, Point({x: 2}), Many([]), Moment(Date.fromTime(0.)), Later(Promise.resolve(1)), Pattern(/a/), Call(() => 1)]->Array.forEach(value =>
  Console.log4(point(value), many(value), pointOrCall(value), moment(value))
)
