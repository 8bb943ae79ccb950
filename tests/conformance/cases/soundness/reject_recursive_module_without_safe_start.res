// One module of a cycle must hold only functions.
module rec A: {let value: int} = {let value = B.value + 1}
and B: {let value: int} = {let value = A.value + 1}
