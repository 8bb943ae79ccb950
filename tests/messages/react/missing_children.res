module Box = {
  @react.component
  let make = (~children: React.element) => <div> children </div>
}
let view = <Box /> // error: ^[^\n]*Box.*children

// ReScript 12.3.1 says: The component <Box /> is missing these required props: children
