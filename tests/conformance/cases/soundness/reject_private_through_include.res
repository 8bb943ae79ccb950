// Including a module keeps its types private.
module Level: {type t = private Low | High} = {type t = Low | High}
include Level
let forged = High
