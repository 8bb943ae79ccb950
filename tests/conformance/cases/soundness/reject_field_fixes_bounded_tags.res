type namer = {name: 'tags. ([< #on | #off] as 'tags) => string}
let namer = {name: (_: [#on]) => "on"}
