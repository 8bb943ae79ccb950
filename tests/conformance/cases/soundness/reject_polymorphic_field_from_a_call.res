type memory = {swap: 'a. 'a => option<'a>}
let remember = () => {
  let last = ref(None)
  value => {
    let before = last.contents
    last := Some(value)
    before
  }
}
let memory = {swap: remember()}
