// A module and a module type may share a name.
module type Foo = {let x: int}
module Foo = {let make = (): module(Foo) => module({let x = 1})}
module Bar = {include Foo}
module X = unpack(Bar.make())
Console.log(X.x)
