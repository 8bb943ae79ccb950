module Hidden = {let n = 4}
module Inner = Hidden
let name = "plain"
let class = "reserved"
let default = "default"
@val external parse: string => float = "parseFloat"
