module Rows = {
  @react.component
  let make = async (~rows: array<'a>, ~show: 'a => string) => React.string(rows->Array.map(show)->Array.join(" "))
}
let views = [<Rows rows=[1] show={row => Int.toString(row)} />, <Rows rows=["a"] show={row => row} />]
Console.log(Array.length(views))
