// The order in which the parts of an element run, and spreads of props.
let show = element => Console.log(ReactDOMServer.renderToStaticMarkup(element))
let trace = (name, value) => {
  Console.log(name)
  value
}
module Pair = {
  @react.component
  let make = (~first, ~second, ~children=React.null) => <p> first second children </p>
}
let (a, b) = (React.string("a"), React.string("b"))
show(<Pair second={trace("second", b)} key={trace("key", "k")} first={trace("first", a)}> {trace("child", a)} </Pair>)
let base: Pair.props<_, _, _> = {first: a, second: a}
show(<Pair {...base} />)
show(<Pair {...trace("base", base)} second={trace("over", b)} key=?None> a b </Pair>)
let dom: JsxDOM.domProps = {id: "x", title: "t"}
let id = None
show(<div {...dom} ?id> {React.null} </div>)
show(<my-element id="a" />)
show(<React.Fragment key="f"> a </React.Fragment>)
