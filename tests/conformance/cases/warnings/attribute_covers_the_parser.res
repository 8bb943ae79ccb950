@@warning("-104-107")

@deriving(accessors)
type count = int

Console.log(2147483648)
