// Or-patterns bind variables at any depth, under aliases and guards.
type rec shape = Circle(int) | Square(int) | Rectangle(int, int) | Group(list<shape>)
let size = (a, b) =>
  switch (a, b) {
  | (Circle(n) | Square(n), Circle(m) | Square(m)) if n == m => `same ${Int.toString(n)}`
  | (Rectangle(0, n) | Rectangle(n, 0), _) | (_, Rectangle(0, n) | Rectangle(n, 0)) => `flat ${Int.toString(n)}`
  | (Group(list{(Circle(_) | Square(_)) as only}), other) | (other, Group(list{only})) => only == other ? "twin" : "single"
  | (Group(list{_, _, ..._}), _) => "crowd"
  | _ => "other"
  }
let shapes = [Circle(1), Square(1), Rectangle(0, 2), Rectangle(3, 0), Group(list{Circle(1)}), Group(list{Circle(1), Circle(2)})]
shapes->Array.forEach(a => Console.log(shapes->Array.map(b => size(a, b))->Array.join("|")))
