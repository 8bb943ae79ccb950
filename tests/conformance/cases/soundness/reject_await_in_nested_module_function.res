// A plain function inside an async one cannot await.
let outer = async () => {
  module Inner = {
    let read = () => await Promise.resolve(1)
  }
  Inner.read()
}
