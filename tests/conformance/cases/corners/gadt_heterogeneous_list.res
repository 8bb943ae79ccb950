// Types grow with the constructors of a value.
type rec format<_> =
  | End: format<string>
  | Literal(string, format<'a>): format<'a>
  | Number(format<'a>): format<int => 'a>
  | Text(format<'a>): format<string => 'a>
let rec print: type a. (format<a>, string) => a = (format, made) =>
  switch format {
  | End => made
  | Literal(text, rest) => print(rest, made ++ text)
  | Number(rest) => n => print(rest, made ++ Int.toString(n))
  | Text(rest) => text => print(rest, made ++ text)
  }
Console.log(print(Text(Literal(" is ", Number(End))), "")("x")(3))
type zero = Zero
type next<'n> = Next('n)
type rec vector<_, _> = Nil: vector<'a, zero> | Cons('a, vector<'a, 'n>): vector<'a, next<'n>>
let head = (type n, Cons(first, _): vector<'a, next<n>>) => first
let rec zip: type a b n. (vector<a, n>, vector<b, n>) => vector<(a, b), n> = (left, right) =>
  switch (left, right) {
  | (Nil, Nil) => Nil
  | (Cons(a, left), Cons(b, right)) => Cons((a, b), zip(left, right))
  }
Console.log(head(zip(Cons(1, Nil), Cons("a", Nil))))
