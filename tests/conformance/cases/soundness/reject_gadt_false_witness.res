// Refl proves only true equations.
type rec equal<_, _> = Refl: equal<'a, 'a>
let proof: equal<int, string> = Refl
