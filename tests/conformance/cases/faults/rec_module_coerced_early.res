// A recursive module is given a smaller signature before its own body has run.
module type Speaker = {
  let speak: unit => string
}
module Echo = (S: Speaker) => {
  let echo = () => S.speak() ++ "!"
}
module Twice = (S: {let hum: unit => string; module Inner: Speaker}) => {
  let echo = () => S.hum() ++ S.Inner.speak()
}
module Through = (S: {let speak: unit => string; let hum: unit => string}) => Echo(S)
module type Cave = {
  let echo: unit => string
}
module rec Cave: Cave = Echo(Voice)
and Well: Cave = Twice(Voice)
and Hall: Cave = Echo(Voice.Inner)
and Tunnel: Cave = Through(Voice)
and Sealed: Cave = {
  module Narrow: Speaker = Voice
  let packed = module(Voice: Speaker)
  let echo = () => {
    module Packed = unpack(packed)
    Narrow.speak() ++ Packed.speak()
  }
}
and Voice: {
  let speak: unit => string
  let hum: unit => string
  module Inner: {
    let whisper: unit => string
    let speak: unit => string
  }
} = {
  let speak = () => "hello"
  let hum = () => "mm"
  module Inner = {
    let whisper = () => "psst"
    let speak = () => "inner"
  }
}
[Cave.echo, Well.echo, Hall.echo, Tunnel.echo, Sealed.echo]->Array.forEach(echo =>
  Console.log(try echo() catch { | _ => "undefined" })
)
