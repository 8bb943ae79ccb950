module Event = (Payload: {type t}) => {
  type t = {payload: Payload.t, time: int}
}

module Click = Event({
  type t = {x: int}
})

let time = (event: Click.t) => event.Click.time
