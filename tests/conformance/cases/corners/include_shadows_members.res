// The last binding wins, and closures keep the one that they saw.
module Base = {
  let name = "base"
  let greet = () => name
  module Inner = {let n = 1}
}
module Derived = {
  let name = "early"
  let early = name
  include Base
  let name = name ++ "!"
  include {
    let greet = () => greet() ++ name
  }
}
include Derived
Console.log4(name, early, greet(), Inner.n)
