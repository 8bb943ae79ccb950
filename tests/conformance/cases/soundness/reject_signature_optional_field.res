// An optional field is not a field of option type.
module User: {type t = {name: option<string>}} = {
  type t = {name?: string}
}
