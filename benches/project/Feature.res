// A slice of an issue tracker. The benchmark project repeats it, after a line that defines `inherited`.

type state =
  | Open
  | Assigned({owner: Core.user, since: int})
  | Blocked(array<int>)
  | Closed({reason: [#fixed | #duplicate(int) | #declined]})

type ticket = {
  id: int,
  title: string,
  priority: Core.priority,
  state: state,
  labels: list<string>,
  mutable views: int,
  estimate?: float,
}

type action =
  | Assign(Core.user)
  | Block(int)
  | Unblock(int)
  | Close([#fixed | #duplicate(int) | #declined])
  | Label(string)
  | Reopen

@unboxed
type cell = Text(string) | Number(float) | Cells(array<string>) | @as(null) Blank

type rec query =
  | Everything
  | Labelled(string)
  | OwnedBy(string)
  | Not(query)
  | Both(query, query)
  | Either(query, query)

@send external padEnd: (string, int) => string = "padEnd"
@val @scope("Math") external ceil: float => float = "ceil"

let make = (~id, ~title, ~priority=Core.Normal, ~estimate=?) => {
  id,
  title,
  priority,
  state: Open,
  labels: list{},
  views: 0,
  ?estimate,
}

let apply = (ticket, action, ~now) =>
  switch (ticket.state, action) {
  | (Closed(_), Reopen) => Ok({...ticket, state: Open})
  | (Closed(_), _) => Error(#closed)
  | (_, Reopen) => Error(#stillOpen)
  | (Open | Assigned(_), Assign(owner)) if owner.level > 0 =>
    Ok({...ticket, state: Assigned({owner, since: now})})
  | (_, Assign({name})) => Error(#notAllowed(name))
  | (Blocked(others), Block(other)) => Ok({...ticket, state: Blocked([...others, other])})
  | (_, Block(other)) => Ok({...ticket, state: Blocked([other])})
  | (Blocked([only]), Unblock(other)) if only == other => Ok({...ticket, state: Open})
  | (Blocked(others), Unblock(other)) =>
    Ok({...ticket, state: Blocked(others->Array.filter(id => id != other))})
  | (_, Unblock(_)) => Ok(ticket)
  | (_, Close(#duplicate(id))) if id == ticket.id => throw(Core.Refused("its own duplicate"))
  | (_, Close(reason)) => Ok({...ticket, state: Closed({reason: reason})})
  | (_, Label(label)) => Ok({...ticket, labels: list{label, ...ticket.labels}})
  }

let rec replay = (ticket, actions, ~now=0) =>
  switch actions {
  | list{} => Ok(ticket)
  | list{action, ...rest} =>
    switch ticket->apply(action, ~now) {
    | Ok(next) => replay(next, rest, ~now=now + 1)
    | Error(_) as failure => failure
    }
  }

let rec matches = (ticket, query) =>
  switch query {
  | Everything => true
  | Labelled(label) => ticket.labels->List.some(other => other == label)
  | OwnedBy(name) =>
    switch ticket.state {
    | Assigned({owner}) => owner.name == name || owner.email == Some(name)
    | Open | Blocked(_) | Closed(_) => false
    }
  | Not(inner) => !matches(ticket, inner)
  | Both(left, right) => matches(ticket, left) && matches(ticket, right)
  | Either(left, right) => matches(ticket, left) || matches(ticket, right)
  }

let describeState = state =>
  switch state {
  | Open => "open"
  | Assigned({owner: {name, email}}) => `with ${name} <${email}>`
  | Assigned({owner, since}) => `with ${owner.name} since ${Int.toString(since)}`
  | Blocked(others) => "waits for " ++ others->Array.map(id => Int.toString(id))->Array.join(", ")
  | Closed({reason: #fixed}) => "fixed"
  | Closed({reason: #declined}) => "declined"
  | Closed({reason: #duplicate(id)}) => `same as ${Int.toString(id)}`
  }

let explain = failure =>
  switch failure {
  | #closed => "the ticket is closed"
  | #stillOpen => "the ticket is still open"
  | #notAllowed(name) => `${name} may not take tickets`
  }

let weight = ({priority, ?estimate, views}) => {
  let base = switch priority {
  | Low => 1.
  | Normal => 2.
  | Urgent({deadline}) if deadline < 3 => 10.
  | Urgent(_) => 5.
  }
  ceil(base *. estimate->Option.getOr(1.) +. Int.toFloat(views) /. 10.)
}

module Table = {
  let row = ticket => [
    Text(ticket.title),
    Text(describeState(ticket.state)),
    Number(weight(ticket)),
    ticket.labels == list{} ? Blank : Cells(List.toArray(ticket.labels)),
  ]

  let showCell = cell =>
    switch cell {
    | Text(text) => text
    | Number(number) => Float.toString(number)
    | Cells(parts) => parts->Array.join("+")
    | Blank => "-"
    }

  let render = (tickets, ~width=12) =>
    tickets
    ->Array.map(ticket => {
      ticket.views = ticket.views + 1
      row(ticket)->Array.map(cell => showCell(cell)->padEnd(width))->Array.join("|")
    })
    ->Array.join("\n")
}

module ByState = Core.Index({
  type t = ticket
  let key = ticket => describeState(ticket.state)
})

let load = async (fetch: int => promise<option<ticket>>, ids) => {
  let found = []
  for at in 0 to Array.length(ids) - 1 {
    switch await fetch(ids->Array.getUnsafe(at)) {
    | Some(ticket) => found->Array.push(ticket)
    | None => ()
    | exception Core.Refused(reason) => Console.error(reason)
    }
  }
  found
}

let history = id => {
  let owner: Core.user = {name: "user" ++ Int.toString(id), level: mod(id, 5)}
  switch mod(id, 4) {
  | 0 => list{Label("bug"), Assign(owner)}
  | 1 => list{Block(id + 1), Block(id + 2), Unblock(id + 1)}
  | 2 => list{Close(#duplicate(id - 1)), Reopen, Label("again")}
  | _ => list{Assign(owner), Close(#fixed)}
  }
}

let checksum = {
  let seed = inherited->Array.reduce(0, (sum, other) => sum + other)
  let problems = []
  let tickets = Array.fromInitializer(~length=6, at => at + mod(seed, 97))->Array.filterMap(id =>
    switch make(~id, ~title=`ticket ${Int.toString(id)}`, ~estimate=1.5)->replay(history(id)) {
    | Ok(ticket) => Some(ticket)
    | Error(failure) =>
      problems->Array.push(explain(failure))
      None
    }
  )
  let wanted = Either(Labelled("bug"), Both(Everything, Not(OwnedBy("user1"))))
  let table = tickets->Array.filter(matches(_, wanted))->Table.render(~width=8)
  let waiting = ByState.fromArray(tickets)->ByState.find("open")->List.length
  problems->Array.reduce(Core.hash(seed + waiting, table), Core.hash)
}
