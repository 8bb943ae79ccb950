@genType @react.component
let make = (~title, ~size=1, ~icon: option<React.element>=?, ~children) =>
  <div title tabIndex=size> {icon->Option.getOr(children)} </div>

module List = {
  @genType @react.component
  let make = (~items: array<'item>, ~show: 'item => string) =>
    items->Array.map(show)->Array.join(",")->React.string
}

module Empty = {
  @genType @react.component
  let make = React.memo(() => React.null)
}

@genType let row = (props: {"id": int}) => React.int(props["id"])
@genType let cell = (~text) => React.string(text)
@genType type hooks = (React.ref<int>, React.Context.t<string>, ReactDOM.domRef)
