module Card = {
  @react.component
  let make = (~title: string, ~count: int=0) => <p> {React.string(title)} {React.int(count)} </p>
}
let view = <Card title="a" className="b" /> // error: ^[^\n]*<Card>.*prop `className`

// ReScript 12.3.1 says: The prop className does not belong to the JSX component <Card />
