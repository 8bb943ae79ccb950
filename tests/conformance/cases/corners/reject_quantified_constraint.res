type c<'a> = 'a constraint 'a = int
type parser = {run: 'a. c<'a> => bool}
