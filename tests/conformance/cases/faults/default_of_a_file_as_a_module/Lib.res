let default = "d"
let other = 1
