// An exception has the same payload on both sides.
module Net: {exception Status(int)} = {
  exception Status(string)
}
