// Names that hide each other, and types that TypeScript has no direct way to say. The declarations must be valid.
type t = Money.t
type list<'a> = Own('a)
type never
type keyof = [#"a\"b" | #"01" | #2147483647]
type \"Promise" = promise<int>
module type File = {
  let name: string
}
exception Element(Dom.element, Js.File.t)
exception Clash
module type Clash = {}

module Money = {
  type outer = t
  type t = (outer, List.t<option<unit>>)
  module Money = {
    type t = t
    let default = (x: t, y: outer) => (x, y)
  }
}
module React = {
  let show = (element: Jsx.element) => element
}
module Corners = {
  type t = Money.outer
}

/** Ends in /* a comment */ of its own. */
let named = (file: 'file, date: 'date, _: module(File), _: Date.t, _: 'a, _: 'A) => (file, date)
let keys = (weak: WeakMap.t<'key, int>, key) => weak->WeakMap.get(key)
let parameters = (this, ~arguments, ~this_, _, \"a-b", ()) => this + arguments + this_ + \"a-b"

@unboxed type rec loop = Loop(loop)
@unboxed type rec maybe = Maybe(option<maybe>)
@unboxed type rec wrapped = Wrapped(List.t<wrapped>)
type rec left = {"right": right}
and right = array<left>
type same = {same: 'a. 'a => 'a, none: 'a. option<'a>}
type row<'a> = [> #a] as 'a
type sealed = private [> #a]
type sink<-'a>
type event<'a> = ..
type event<'a> += Click('a) | Key({code: int})

module type Monad = {
  type t<'a>
  module Error: {
    type t
  }
  module type Inner
  module Value: Inner
  let fail: Error.t => t<'a>
}
module Twice = (
  M: Monad,
  N: {
    type t = Pair(M.Error.t, M.t<int>)
  },
) => {
  module type Local = {
    type u
    let both: (u, N.t)
  }
  type rec chain = End | Link(N.t, chain)
  let unpack = (local: module(Local with type u = chain)) => local
  module Again = () => {
    type fresh
    let make = (x: fresh, y: chain) => (x, y)
  }
}
module type Transform = (X: Monad) => Monad
module Apply = (F: Transform, X: Monad) => F(X)

module rec Tree: {
  type t = Leaf | Node(Forest.t)
  module type S = {
    let next: unit => Tree.packed
  }
  type packed = Packed(module(S))
} = Tree
and Forest: {
  type t = array<Tree.t>
} = Forest

type option = int
