@react.component
let make = (~title, ~size=1, ~onClick=?, ~children) =>
  <button title tabIndex=size ?onClick> children </button>

module Choices = {
  @react.component
  let make = (~items: array<'item>, ~show: 'item => string) =>
    items->Array.map(show)->Array.join(",")->React.string
}

module Later = {
  @react.component
  let make = React.memo((~text) => React.string(text))
}

module Framed = {
  @react.component
  let make = (~icon: React.component<Later.props<string>>) => React.createElement(icon, {text: "!"})
}

let focus = (element: Dom.htmlInputElement) => element
