@@deprecated("gone")
let x = 1
