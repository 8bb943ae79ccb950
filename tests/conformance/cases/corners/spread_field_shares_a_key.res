// One property under two names and two types: allowed when a spread brings one of them.
type typed = {size?: int}
type both = {@as("size") sizeText?: string, ...typed}

let measured: both = {size: 3}
let described: both = {sizeText: "large"}
Console.log2(measured, described)
Console.log(measured.size)
