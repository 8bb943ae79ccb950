type t<'a> = ref<list<'a>>

let make = () => ref(list{})
let copy = stack => ref(stack.contents)
let clear = stack => stack := list{}
let isEmpty = stack => stack.contents === list{}
let size = stack => Stdlib_List.length(stack.contents)
let push = (stack, item) => stack := list{item, ...stack.contents}
let top = stack => Stdlib_List.head(stack.contents)

let pop = stack =>
  switch stack.contents {
  | list{} => None
  | list{item, ...rest} =>
    stack := rest
    Some(item)
  }

let forEach = (stack, visit) => Stdlib_List.forEach(stack.contents, visit)

let rec dynamicPopIter = (stack, visit) =>
  switch pop(stack) {
  | None => ()
  | Some(item) =>
    visit(item)
    dynamicPopIter(stack, visit)
  }
