// The condition of a loop may both run statements and wait.
let turns = ref(0)
while {
  for _ in 1 to 2 {
    turns := turns.contents + 1
  }
  await Promise.resolve(turns.contents < 4)
} {
  Console.log(turns.contents)
}
