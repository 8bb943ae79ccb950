// Only an external can implement an external.
module Parse: {@val external int: string => int = "parseInt"} = {
  let int = (_: string) => 1
}
