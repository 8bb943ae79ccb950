// A binding does not hide the global that an external means.
let console = "mine"
Console.log(console)
let greet = (~console) => Console.log(console)
greet(~console="parameter")
