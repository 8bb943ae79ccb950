// A private extensible type takes no new constructors.
module Event: {type t = private ..} = {type t = ..}
type Event.t += Forged
