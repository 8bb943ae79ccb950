// Callers inline a constant from the signature, so both must agree.
module Build: {@inline("debug") let mode: string} = {
  @inline let mode = "release"
}
