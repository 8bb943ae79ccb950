// A module may have the name of a global or of a library file that the code needs.
@val @scope("Reflect") external has: ({..}, string) => bool = "has"
@val external parseInt: string => int = "parseInt"
@module("node:path") external basename: string => string = "basename"
module Reflect = {let mine = has({"a": 1}, "a")}
module Primitive_option = {let mine = 1}
module Primitive_object = {let mine = 2}
module Nodepath = {let mine = 3}
module Stdlib_Option = {let mine = 4}
module Error = {let mine = 5}
let parse = parseInt
let parseInt = text => parse(text) + 1
let wrap = value => Some(value)
Console.log([Primitive_option.mine, Primitive_object.mine, Nodepath.mine, Stdlib_Option.mine, Error.mine, parseInt("5")])
Console.log4(Reflect.mine, has({"a": 1}, "b"), basename("a/b"), [wrap(None)] == [None])
Console.log(Some(1)->Option.getOr(0))
Console.log(try throw(Not_found) catch { | Not_found => "caught" })
