// A whole file can be a functor's argument, a package, or included.
module type Named = {let name: string; let parse: string => float; module Inner: {let n: int}}
module Show = (X: Named) => {let text = `${X.name} ${Float.toString(X.parse("1.5"))} ${Int.toString(X.Inner.n)}`}
module Shown = Show(Plain)
module Sealed: module type of Plain = Plain
let packed = module(Plain: Named)
module Unpacked = unpack(packed)
Console.log4(Shown.text, Sealed.class, Unpacked.parse("2"), Sealed.default)
