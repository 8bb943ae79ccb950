type parser = {run: 'a 'b. ('a as 'b) => bool}
