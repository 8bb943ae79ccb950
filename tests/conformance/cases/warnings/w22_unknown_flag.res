@@config({flags: ["-nonsense"]})

Console.log(1)
