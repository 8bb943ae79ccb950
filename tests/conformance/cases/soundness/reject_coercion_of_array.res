// Widening an array would let others write into it.
let narrow: array<[#a]> = [#a]
let wide = (narrow :> array<[#a | #b]>)
