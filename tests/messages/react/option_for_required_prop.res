module Card = {
  @react.component
  let make = (~title: string, ~count: int=0) => <p> {React.string(title)} {React.int(count)} </p>
}
let view = (title: option<string>) => <Card ?title /> // error: ^[^\n]*prop `title`

// ReScript 12.3.1 says: Field title is not optional in type Card.props<'title, 'count>. Use without ?
