// An empty array can grow, so it is a cell too.
let items = []
items->Array.push(1)
items->Array.push("a")
