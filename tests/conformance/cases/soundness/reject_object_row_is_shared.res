// A row variable carries the other fields along.
let same = (a: {.."id": int} as 'row, b: 'row) => a["id"] == b["id"]
let wrong = same({"id": 1, "name": "a"}, {"id": 1})
