// Records declared inside records: parameters, attributes, spreads and recursion.
type base = {id: int}
type tree<'a> = {
  meta: {@as("Name") name: string, mutable tags?: array<{label: 'a}>, deep: {...base, more: bool}},
  next: option<{rest: tree<'a>}>,
}
let leaf = {meta: {name: "a", deep: {id: 1, more: true}}, next: None}
let tree = {meta: {...leaf.meta, tags: [{label: 1}]}, next: Some({rest: leaf})}
tree.meta.tags = Some([])
switch tree {
| {next: Some({rest: {meta: {deep: {id}}}})} => Console.log(id)
| _ => ()
}
Console.log(JSON.stringifyAny(tree))
