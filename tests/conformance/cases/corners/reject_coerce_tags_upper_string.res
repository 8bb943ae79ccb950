let f = (c: [< #a | #b]) => (c :> string)
