@@config({no_export: true})

let shown = 1
let unused = x => x
Console.log(shown)
