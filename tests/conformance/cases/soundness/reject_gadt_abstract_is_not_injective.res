// Equal applications of an abstract type say nothing of their arguments.
type rec equal<_, _> = Refl: equal<'a, 'a>
module Cast = (Box: {type t<'a>}) => {
  let cast: type a b. (equal<Box.t<a>, Box.t<b>>, a) => b = (proof, value) =>
    switch proof {
    | Refl => value
    }
}
