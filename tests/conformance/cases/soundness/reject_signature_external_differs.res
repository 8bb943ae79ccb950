// Callers inline an external from the signature, so both must agree.
module Parse: {@val external number: string => float = "parseInt"} = {
  @val external number: string => float = "parseFloat"
}
