Console.log(Greeting.make(World))
