// The `ref` prop takes what is inside `Js.Nullable.t`.
@@warning("-3")
module Counter = {
  @react.component
  let make = React.forwardRef((ref: Js.Nullable.t<React.ref<int>>) =>
    React.int(ref->Nullable.mapOr(0, ref => ref.current))
  )
}
let element = <Counter ref={{current: 1}} />
Console.log(Obj.magic(element)["props"])
