%%private
let a = 1
