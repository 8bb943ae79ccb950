module Event = (Payload: {type t}) => {
  type t = {payload: Payload.t, time: int}
  type outcome = Handled(Payload.t) | Ignored
  type count = {total: int}
  module type Source = {
    let latest: Payload.t
  }
  let ignored = Ignored
  let time = event => event.time
}

module Click = Event({
  type t = {x: int}
})

Console.log3(Click.ignored, {Click.total: 1}, Click.time(Obj.magic({"time": 7})))
