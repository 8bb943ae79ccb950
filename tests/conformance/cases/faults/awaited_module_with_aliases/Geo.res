module U = Util
module In = {
  module V = Util
  let x = 1
}
module J = In
