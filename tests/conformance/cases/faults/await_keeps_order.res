// An await does not move across reads and calls, and inlining does not lose the promise.
let cell = ref(0)
let later = async value => {
  await Promise.resolve()
  cell := value
  value
}
let identity = async value => value
let main = async () => {
  Console.log([cell.contents, await later(1), cell.contents])
  let before = cell.contents
  let _ = await later(2)
  Console.log(before)
  Console.log(identity(3))
  Console.log((await later(4)) ** 2)
  Console.log([{for i in 5 to 6 {let _ = await later(i)}; cell.contents}])
  let rec countdown = async n => n == 0 ? "done" : await countdown(n - 1)
  Console.log(await countdown(3))
}
main()->ignore
