// A function that closes over a new cell is not polymorphic.
let remember = {
  let last = ref(None)
  value => {
    let previous = last.contents
    last := Some(value)
    previous
  }
}
let _ = remember(1)
let _ = remember("a")
