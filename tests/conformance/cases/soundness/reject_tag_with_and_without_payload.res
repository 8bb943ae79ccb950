// One match cannot give a tag two shapes.
let f = x => switch x { | #a(_) | #a => 1 }
