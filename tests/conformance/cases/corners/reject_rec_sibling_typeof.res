module rec B: {let x: int} = {let x = 1}
and A: module type of B = {let x = 1}
