module Int = Belt_SetInt
module String = Belt_SetString

type t<'a, 'id> = Belt_internalMap.map<'a, unit>
type id<'a, 'id> = Belt_Id.comparable<'a, 'id>

include Belt_internalSet

let make = (type member identity, ~id: id<member, identity>): t<member, identity> => {
  module Id = unpack(id)
  {cmp: Belt_Id.getCmpInternal(Id.cmp), tree: None}
}

let fromArray = (members, ~id) => mergeMany(make(~id), members)
