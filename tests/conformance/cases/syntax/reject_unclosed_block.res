// A brace is missing.
let f = a => {
  if a {
    1
  } else {
    2
}

let b = 2
