let apply = f => f(~a=1, ~b=2) + f(~b=1, ~a=2)
