// An optional field cannot become a required one.
type loose = {name?: string}
type strict = {name: string}
let loose: loose = {}
let strict = (loose :> strict)
