// Which line a warning is on when attributes come first.
module M: {} = {
  @val
  external a: int = "a"
  @attribute
  type t = int
  @attribute
  let c = 1
  @attribute
  module N = {}
  @attribute
  exception E
  type v =
    | @as(1)
    A
    /** Documented. */
    | B
  type w = ..
  @attribute
  type w +=
    | C
  let f = (
    @attribute
    y,
  ) => {
    @attribute
    let z = 1
    @attribute
    open Float
    @attribute
    module L = {}
    2
  }
}
module F = (
  X: {
    @attribute
    let unused: int
  },
): {} => {}
module G: {} = {
  module H: {
    @attribute
    let hidden: int
    @attribute
    type t
  } = {
    let hidden = 1
    type t
  }
}
