// Both would be the JavaScript export `Failed`.
exception Failed
module Failed = {
  let code = 1
}
