// A recursive module is checked against its own signature.
module rec A: {let value: unit => int} = {let value = () => B.value()}
and B: {let value: unit => string} = {let value = () => "a"}
