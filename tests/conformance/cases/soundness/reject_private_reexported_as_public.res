// Re-exporting a private variant cannot make it public.
module Level: {type t = private Low | High} = {type t = Low | High}
type level = Level.t = Low | High
