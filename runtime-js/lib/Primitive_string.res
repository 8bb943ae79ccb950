/*** Comparison of strings by UTF-16 code unit, and checked access to a character. */

open Pervasives

let compare = (left: string, right) => left < right ? -1 : left > right ? 1 : 0
let min = (left: string, right) => left < right ? left : right
let max = (left: string, right) => left > right ? left : right

%%private(@get external length: string => int = "length")
%%private(@send external codePointAt: (string, int) => char = "codePointAt")
%%private(@send external repeat: (string, int) => string = "repeat")
%%private(@val external fromChar: char => string = "String.fromCodePoint")

let getChar = (text, index) =>
  0 <= index && index < length(text)
    ? codePointAt(text, index)
    : throw(Invalid_argument("index out of bounds"))

let make = (count, character) => fromChar(character)->repeat(count)
