// Every form of parameter that a component can have.
let show = element => Console.log(ReactDOMServer.renderToStaticMarkup(element))
type point = {x: int, y: int}
module type Named = {
  let name: string
}
let props = "outer"

module Many = {
  @react.component
  let make = (
    ~at as {x, y},
    ~named as module(N: Named),
    @as("data-kind") ~kind: string="plain",
    ~size=x + y,
    ~note: option<string>=?,
    ~_hidden=1,
    ~ignored as _: bool,
    ~\"type" as type_=#a,
    (),
  ) =>
    <p title=?note>
      {React.string(`${props} ${N.name} ${kind} ${Int.toString(size + _hidden)}`)}
      {React.string((type_: [#a | #b] :> string))}
    </p>
}
module Generic = {
  @react.component
  let make = (type item, ~items: array<item>, ~render: item => React.element) =>
    items->Array.map(render)->React.array
}
module Shadowing = {
  @react.component
  let make = (~props, ~make) => React.string(props ++ make)
}
module Ada = {
  let name = "Ada"
}

show(<Many at={x: 1, y: 2} named=module(Ada) ignored=true />)
show(<Many at={{x: 1, y: 2}} named=module(Ada) ignored=false kind="k" size=7 note="n" \"type"=#b />)
show(<Generic items=[1, 2] render={n => <i key={Int.toString(n)}> {React.int(n)} </i>} />)
show(<Generic items=["a"] render={text => <b key=text> {React.string(text)} </b>} />)
show(<Shadowing props="a" make="b" />)
