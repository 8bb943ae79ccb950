// Only names can be recursive.
let rec (first, second) = (() => second(), () => 1)
