// A signature cannot leave out a constructor's value.
module Level: {type t = Low | High} = {
  type t = | @as(0) Low | High
}
