module Int = Belt_MapInt
module String = Belt_MapString

type t<'k, 'v, 'id> = Belt_internalMap.map<'k, 'v>
type id<'k, 'id> = Belt_Id.comparable<'k, 'id>

include Belt_internalMap

let make = (type key identity, ~id: id<key, identity>) => {
  module Id = unpack(id)
  {cmp: Belt_Id.getCmpInternal(Id.cmp), tree: None}
}

let fromArray = (entries, ~id) => mergeMany(make(~id), entries)
