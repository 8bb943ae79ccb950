// A polymorphic field may quantify over a bounded set of tags, directly or through a constraint.
type cell<'value, 'rights> = {value: 'value} constraint 'rights = [< #read | #write]
type readable<'value, 'rights> = cell<'value, 'rights> constraint 'rights = [> #read]
type reader = {get: 'value 'rights. readable<'value, 'rights> => 'value}
type namer = {name: 'tags. ([< #on | #off | #dim(int)] as 'tags) => string}

module Sealed: {
  type reader = {get: 'value 'rights. readable<'value, 'rights> => 'value}
  type namer = {name: 'tags. ([< #on | #off | #dim(int)] as 'tags) => string}
} = {
  type reader = {get: 'value 'rights. readable<'value, 'rights> => 'value}
  type namer = {name: 'other. ([< #dim(int) | #off | #on] as 'other) => string}
}

let reader = {get: cell => cell.value}
let constant: cell<int, [#read]> = {value: 1}
let variable: cell<string, [#read | #write]> = {value: "two"}
Console.log2(reader.get(constant), reader.get(variable))

let namer = {
  name: tag =>
    switch tag {
    | #on => "on"
    | #off => "off"
    | #dim(level) => Int.toString(level)
    },
}
Console.log2(namer.name((#on: [#on])), namer.name((#dim(3): [#dim(int) | #off])))
