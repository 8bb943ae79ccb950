// A default fixes the type of its argument.
let pad = (~width=2) => width
let wrong = pad(~width="a")
