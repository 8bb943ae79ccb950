module Card = {
  @react.component
  let card = () => <p />
}
let view = <Card /> // error: component.*`make`

// ReScript 12.3.1 says: The value make can't be found in Card
