// The shape of a recursive value must be known beforehand.
let rec ones = if true {list{1, ...ones}} else {list{}}
