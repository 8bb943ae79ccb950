type light<'a> = private [> #on] as 'a
