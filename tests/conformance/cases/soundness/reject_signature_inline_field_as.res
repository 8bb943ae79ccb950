// The fields of an inline record must have the same key too.
module User: {type t = User({name: string})} = {
  type t = User({@as("user_name") name: string})
}
