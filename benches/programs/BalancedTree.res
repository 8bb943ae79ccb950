// Nested patterns and allocation: a red-black tree, after Okasaki, in a functor.

module Make = (
  Key: {
    type t
    let compare: (t, t) => int
  },
) => {
  type colour = Red | Black
  type rec t = Leaf | Node(colour, t, Key.t, t)

  let balance = (colour, left, key, right) =>
    switch (colour, left, key, right) {
    | (Black, Node(Red, Node(Red, a, x, b), y, c), z, d)
    | (Black, Node(Red, a, x, Node(Red, b, y, c)), z, d)
    | (Black, a, x, Node(Red, Node(Red, b, y, c), z, d))
    | (Black, a, x, Node(Red, b, y, Node(Red, c, z, d))) =>
      Node(Red, Node(Black, a, x, b), y, Node(Black, c, z, d))
    | _ => Node(colour, left, key, right)
    }

  let add = (tree, key) => {
    let rec insert = tree =>
      switch tree {
      | Leaf => Node(Red, Leaf, key, Leaf)
      | Node(colour, left, here, right) =>
        switch Key.compare(key, here) {
        | 0 => tree
        | order if order < 0 => balance(colour, insert(left), here, right)
        | _ => balance(colour, left, here, insert(right))
        }
      }
    switch insert(tree) {
    | Node(_, left, here, right) => Node(Black, left, here, right)
    | Leaf => Leaf
    }
  }

  let rec has = (tree, key) =>
    switch tree {
    | Leaf => false
    | Node(_, left, here, right) =>
      let order = Key.compare(key, here)
      order == 0 || has(order < 0 ? left : right, key)
    }
}

module Numbers = Make({
  type t = int
  let compare = (a: int, b) => compare(a, b)
})

let count = () => {
  let tree = ref(Numbers.Leaf)
  let found = ref(0)
  for step in 1 to 600000 {
    tree := tree.contents->Numbers.add(step * 7919 &&& 65535)
    if tree.contents->Numbers.has(step * 31 &&& 131071) {
      found := found.contents + 1
    }
  }
  found.contents
}

Console.log(count())
