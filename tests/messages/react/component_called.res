module Card = {
  @react.component
  let make = (~title: string, ~count: int=0) => <p> {React.string(title)} {React.int(count)} </p>
}
let view = Card.make(~title="a") // error: <Card

// ReScript 12.3.1 says: This function does not take the argument ~title. This function has type:
// Card.props<string, int> => React.element
