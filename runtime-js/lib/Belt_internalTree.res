/***
The immutable AVL tree behind Belt's maps and sets. All that changes a tree is built on `join` and
`split`, after Blelloch, Ferizovic and Sun, "Just Join for Parallel Ordered Sets" (2016).
*/

type rec t<'key, 'value> = option<node<'key, 'value>>
and node<'key, 'value> = {
  @as("k") key: 'key,
  @as("v") value: 'value,
  @as("h") height: int,
  @as("l") left: t<'key, 'value>,
  @as("r") right: t<'key, 'value>,
}

let height = tree =>
  switch tree {
  | None => 0
  | Some(node) => node.height
  }

let make = (left, key, value, right) => Some({
  key,
  value,
  height: max(height(left), height(right)) + 1,
  left,
  right,
})

/** Like `make`, for sides whose heights differ by two at most. */
let balance = (left, key, value, right) =>
  switch (left, right) {
  | (Some(tall), _) if tall.height > height(right) + 1 =>
    switch tall.right {
    | Some(inner) if inner.height > height(tall.left) =>
      make(
        make(tall.left, tall.key, tall.value, inner.left),
        inner.key,
        inner.value,
        make(inner.right, key, value, right),
      )
    | inner => make(tall.left, tall.key, tall.value, make(inner, key, value, right))
    }
  | (_, Some(tall)) if tall.height > height(left) + 1 =>
    switch tall.left {
    | Some(inner) if inner.height > height(tall.right) =>
      make(
        make(left, key, value, inner.left),
        inner.key,
        inner.value,
        make(inner.right, tall.key, tall.value, tall.right),
      )
    | inner => make(make(left, key, value, inner), tall.key, tall.value, tall.right)
    }
  | _ => make(left, key, value, right)
  }

/** Like `make`, for sides of any heights. */
let rec join = (left, key, value, right) =>
  switch (left, right) {
  | (Some(tall), _) if tall.height > height(right) + 1 =>
    balance(tall.left, tall.key, tall.value, join(tall.right, key, value, right))
  | (_, Some(tall)) if tall.height > height(left) + 1 =>
    balance(join(left, key, value, tall.left), tall.key, tall.value, tall.right)
  | _ => make(left, key, value, right)
  }

/** Joins two sides with nothing between them. */
let rec concat = (left, right) =>
  switch right {
  | None => left
  | Some(node) => join(concat(left, node.left), node.key, node.value, node.right)
  }

let joinOption = (left, key, value, right) =>
  switch value {
  | Some(value) => join(left, key, value, right)
  | None => concat(left, right)
  }

/** The entries before `key`, its value, and the entries after it. */
let rec split = (tree, key, cmp) =>
  switch tree {
  | None => (None, None, None)
  | Some(node) =>
    let order = cmp(key, node.key)
    if order == 0 {
      (node.left, Some(node.value), node.right)
    } else if order < 0 {
      let (before, value, after) = split(node.left, key, cmp)
      (before, value, join(after, node.key, node.value, node.right))
    } else {
      let (before, value, after) = split(node.right, key, cmp)
      (join(node.left, node.key, node.value, before), value, after)
    }
  }

/* One key */

let rec find = (tree, key, cmp) =>
  switch tree {
  | None => None
  | Some(node) =>
    let order = cmp(key, node.key)
    order == 0 ? tree : find(order < 0 ? node.left : node.right, key, cmp)
  }

let has = (tree, key, cmp) => find(tree, key, cmp) !== None
let get = (tree, key, cmp) => find(tree, key, cmp)->Stdlib_Option.map(node => node.value)

let rec update = (tree, key, change, cmp) =>
  switch tree {
  | None => joinOption(None, key, change(None), None)
  | Some(node) =>
    let order = cmp(key, node.key)
    if order == 0 {
      joinOption(node.left, key, change(Some(node.value)), node.right)
    } else if order < 0 {
      join(update(node.left, key, change, cmp), node.key, node.value, node.right)
    } else {
      join(node.left, node.key, node.value, update(node.right, key, change, cmp))
    }
  }

let set = (tree, key, value, cmp) => update(tree, key, _ => Some(value), cmp)
let remove = (tree, key, cmp) => has(tree, key, cmp) ? update(tree, key, _ => None, cmp) : tree

/* Every entry, in the order of the keys */

let rec reduce = (tree, total, step) =>
  switch tree {
  | None => total
  | Some(node) =>
    reduce(node.right, step(reduce(node.left, total, step), node.key, node.value), step)
  }

let collect = (tree, change) =>
  reduce(tree, [], (items, key, value) => {
    Stdlib_Array.push(items, change(key, value))
    items
  })

let rec findFirstBy = (tree, test) =>
  switch tree {
  | None => None
  | Some(node) =>
    switch findFirstBy(node.left, test) {
    | None =>
      test(node.key, node.value) ? Some((node.key, node.value)) : findFirstBy(node.right, test)
    | entry => entry
    }
  }

let rec maximum = tree =>
  switch tree {
  | None => None
  | Some({key, value, right: None}) => Some((key, value))
  | Some({right}) => maximum(right)
  }

let rec filterMap = (tree, pick) =>
  switch tree {
  | None => None
  | Some(node) =>
    let left = filterMap(node.left, pick)
    let value = pick(node.key, node.value)
    joinOption(left, node.key, value, filterMap(node.right, pick))
  }

/** For each key of either tree, `combine` gets both values and says what to keep. */
let rec merge = (first, second, combine, cmp) =>
  switch first {
  | None => filterMap(second, (key, value) => combine(key, None, Some(value)))
  | Some(node) =>
    let (before, other, after) = split(second, node.key, cmp)
    let left = merge(node.left, before, combine, cmp)
    let value = combine(node.key, Some(node.value), other)
    joinOption(left, node.key, value, merge(node.right, after, combine, cmp))
  }
