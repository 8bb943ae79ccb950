type a = {x: int, inner: {x: string}}
let v = r => r.x + 1
