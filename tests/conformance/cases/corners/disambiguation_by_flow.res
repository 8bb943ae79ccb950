// The expected type picks fields and constructors, in the order of checking.
module A = {type t = {id: int, name: string}; type state = On | Off; let show = (t: t) => t.name}
module B = {type t = {id: string}; type state = On | Idle}
type first = {x: int, y: int}
type second = {x: int, z: int}
let made = A.show({id: 1, name: "a"})
let states: array<(A.state, option<B.state>)> = [(On, Some(On)), (Off, Some(Idle))]
let ids = (items: array<B.t>) => items->Array.map(item => item.id)
let qualified = {A.id: 1, name: "q"}
let {A.id: id} = qualified
let byFields = {x: 1, y: 2}
let last = point => point.x
let branch = (flag): A.state => if flag {On} else {let other: A.state = Off; other}
Console.log4(made, states, ids([{id: "b"}]), id)
Console.log3(byFields.y, last({x: 1, z: 2}), branch(false))
