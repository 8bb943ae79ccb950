module Card = {
  @react.component
  let make = (~title: string, ~count: int=0) => <p> {React.string(title)} {React.int(count)} </p>
}
let view = <Card title="a" title="b" /> // error: prop `title`

// ReScript 12.3.1 says: The prop title has already been passed to the component <Card /> You can't pass the same
// prop more than once.
