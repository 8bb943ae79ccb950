// Wrapped, recursive, async and shared components, and the names that React sees.
// The official expansion of forwardRef uses a deprecated type.
@@warning("-3")
let show = element => Console.log(ReactDOMServer.renderToStaticMarkup(element))
let nameOf = component => Console.log(Obj.magic(component)["name"])

module Memo = {
  @react.component
  let make = React.memo((~a) => React.int(a))
}
module Forward = {
  @react.component
  let make = React.forwardRef((~label="none", ref) =>
    <input ref=?{ref->Nullable.toOption->Option.map(ReactDOM.Ref.domRef)} title=label />
  )
}
module Curried = {
  @react.component
  let make = React.forwardRef((~label) => _ref => <input title=label />)
}
module Outer = {
  module Tree = {
    @react.component
    let rec make = (~depth) =>
      depth == 0 ? React.null : <ul> {React.createElement(make, {depth: depth - 1})} </ul>
  }
  @react.component
  let header = () => <Tree depth=2 />
}
module Later = {
  @react.component
  let make = async (~a) => React.int(await Promise.resolve(a))
}
type shared<'a> = {value: 'a, unit?: string}
module Shared = {
  @react.component(: shared<int>)
  let make = (~value, ~unit="px") => React.string(Int.toString(value) ++ unit)
}
module SharedGeneric = {
  @react.component(: shared<'a>)
  let make = (~value) => React.string(String.make(value))
}
module WithProps = {
  @react.componentWithProps
  let make = ({value}: shared<string>) => React.string(value)
}
module Sealed: {
  @react.component
  let make: (~a: int, ~b: string=?) => React.element
} = {
  @react.component
  let make = (~a, ~b="b") => React.string(Int.toString(a) ++ b)
}

show(<> <Memo a=1 /> <Forward /> <Curried label="c" /> <Outer.header /> </>)
show(<> <Shared value=3 /> <SharedGeneric value=true /> <WithProps value="w" /> <Sealed a=1 /> </>)
nameOf(Outer.header)
nameOf(Shared.make)
nameOf(WithProps.make)
nameOf(Sealed.make)
Obj.magic(Later.make({a: 4}))->Promise.thenResolve(show)->ignore
