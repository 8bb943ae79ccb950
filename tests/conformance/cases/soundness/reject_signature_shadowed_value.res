// The last binding of a name is the one that is exported.
module Config: {let port: int} = {
  let port = 80
  let port = Int.toString(port)
}
