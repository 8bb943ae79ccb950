// JSX expands to calls of the module that the file names.
@@jsxConfig({version: 4, module_: "Markup"})
module Markup = {
  type element = Jsx.element
  type component<'props> = Jsx.component<'props>
  external text: string => element = "%identity"
  external show: element => string = "%identity"
  external component: ('props => element) => component<'props> = "%identity"
  external function: component<'props> => 'props => element = "%identity"
  let array = parts => parts->Array.map(show)->Array.join("")->text
  let jsx = (component, props) => function(component)(props)
  let jsxs = jsx
  type fragment = {children?: element}
  let jsxFragment = component(({?children}) => children->Option.getOr(text("")))
  module Elements = {
    type props = {id?: string, @as("data-x") dataX?: int, children?: element}
    let someElement = element => Some(element)
    let jsx = (tag, {?id, ?children}: props) =>
      text(`<${tag} ${id->Option.getOr("")}>${children->Option.mapOr("", show)}</${tag}>`)
    let jsxs = jsx
  }
}
module Card = {
  @jsx.component
  let make = (~title, ~id="card", ~children=Markup.text("-")) => <div id> {Markup.text(title)} children </div>
}
let props: Markup.Elements.props = {id: "spread"}
Console.log(Markup.show(<> <Card title="a" /> <Card title="b" id=?{Some("x")}> <my-tag {...props} dataX=1 /> </Card> </>))
