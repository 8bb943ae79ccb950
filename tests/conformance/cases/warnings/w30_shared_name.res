// Warning 30: two types of one group with the same field or constructor.
type rec a = {x: int} and b = {x: int}
type rec c = A and d = A
