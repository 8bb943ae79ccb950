@@warning("-a")
module UnknownSourceListTags = {
  let f = c => (c :> list<[#a | #b]>)
  let g = (x: list<[#a]>) => f(x)
}
module UnknownSourceFunction = {
  let f = c => (c :> unit => [#a | #b])
  let g = (x: unit => [#a]) => f(x)
}
module UnknownContra = {
  let f = c => (c :> [#a] => int)
  let g = (x: [#a | #b] => int) => f(x)
}
module UnknownPayload = {
  let f = c => (c :> [#x([#a | #b])])
  let g = (x: [#x([#a])]) => f(x)
}
module UnknownObjectMember = {
  let f = c => (c :> {"x": [#a | #b]})
  let g = (x: {"x": [#a]}) => f(x)
}
Console.log(UnknownPayload.g(#x(#a)))
