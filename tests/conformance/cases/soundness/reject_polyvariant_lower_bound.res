// A function that may give #b cannot feed one that takes only #a.
let produce = flag => flag ? #a : #b
let consume = (tag: [#a]) => ignore(tag)
consume(produce(true))
