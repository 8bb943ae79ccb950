type id = Id(int)

let checked = (Id(n)) => {
  assert(n > 0)
  n
}
Console.log((Id(1), checked(Id(0))))
