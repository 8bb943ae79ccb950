// The fields must have the same key at run time.
module User: {type t = {name: string}} = {
  type t = {@as("user_name") name: string}
}
