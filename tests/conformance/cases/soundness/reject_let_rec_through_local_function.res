// A local function that reads the value cannot be called while it is made.
let rec total = {
  let read = () => total + 1
  read()
}
