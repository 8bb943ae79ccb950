type t = {@set({no_get: true}) "a": int}
let read = (o: t) => o["a"] + 1
