// A dictionary literal is mutable.
let table = dict{"a": None}
table->Dict.set("a", Some(1))
table->Dict.set("a", Some("b"))
