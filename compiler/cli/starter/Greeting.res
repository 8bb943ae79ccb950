type audience = World | Person({name: string})

let make = audience =>
  switch audience {
  | World => "Hello, world!"
  | Person({name}) => `Hello, ${name}!`
  }
