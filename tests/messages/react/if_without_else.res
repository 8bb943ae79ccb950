@react.component
let make = (~show: bool) =>
  <div>
    {if show {
      <p /> // error: React\.null
    }}
  </div>

// ReScript 12.3.1 says: This has type: Jsx.element But this if statement is expected to return: unit if
// expressions must return the same type in all branches (if, else if, else).
