// A whole file can be deprecated.
let y = Old.x
