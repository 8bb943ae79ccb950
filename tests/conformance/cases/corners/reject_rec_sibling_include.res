module rec B: {module type S = {let x: int}} = {module type S = {let x: int}}
and A: {include B.S} = {let x = 1}
