// A signature cannot promise that a closed object type is open.
module Reader: {let name: {.."name": string} => string} = {
  let name = (user: {"name": string}) => user["name"]
}
