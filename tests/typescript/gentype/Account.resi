@genType type t
@genType let make: (~owner: string, float) => t
let balance: t => float
