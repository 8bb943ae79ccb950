// One tag cannot be both constant and carry a payload.
let tags = [#a, #a(1)]
