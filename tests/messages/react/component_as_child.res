module Card = {
  @react.component
  let make = (~title: string="", ~count: int=0) => <p> {React.string(title)} {React.int(count)} </p>
}
let view = <div> {Card} </div> // error: <Card />

// ReScript 12.3.1 says: The variant constructor Card can't be found. - If it's defined in another module or
// file, bring it into scope by: - Prefixing it with said module name: TheModule.Card - Or specifying its type:
// let theValue: TheModule.theType = Card - Constructors and modules are both capitalized. Did you want the
// latter? Then instead of let foo = Bar, try module Foo = Bar.
