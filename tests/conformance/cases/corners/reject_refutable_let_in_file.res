// A pattern that may fail cannot stand at the top of a file.
let "a" = "a"
