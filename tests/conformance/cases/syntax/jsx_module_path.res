// The JSX module may be a path, and holds for the rest of the enclosing module only.
module Kit = {
  module Text = {
    type element = string
    let jsx = (component, props): element => component(props)
    module Elements = {
      type props = {children?: element}
      let jsx = (tag, {?children}) => `${tag}(${children->Option.getOr("")})`
      let someElement = element => Some(element)
    }
  }
}
module Inside = {
  @@jsxConfig({version: 4, module_: "Kit.Text"})
  module Bold = {
    @jsx.component
    let make = (~children) => <b> children </b>
  }
  Console.log(<Bold> <i /> </Bold>)
}
Console.log(ReactDOMServer.renderToStaticMarkup(<i />))
