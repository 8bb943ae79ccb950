type a = {"x": int}
type r = {y: int}
type b = {...a, ...r}
