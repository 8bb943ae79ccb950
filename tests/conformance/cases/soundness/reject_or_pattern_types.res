// Both sides of an or-pattern bind a variable at one type.
type value = Number(int) | Text(string)
let show = value =>
  switch value {
  | Number(x) | Text(x) => Console.log(x)
  }
