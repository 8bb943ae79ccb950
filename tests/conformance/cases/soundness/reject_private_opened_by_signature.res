// A signature cannot make a private type public.
module Level: {type t = private Low | High} = {type t = Low | High}
module Open: {type t = Low | High} = Level
