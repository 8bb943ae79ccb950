// A function of the group cannot be called before the group is complete.
let rec read = () => value + 1
and value = read()
