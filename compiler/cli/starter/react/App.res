@react.component
let make = () => {
  let (count, setCount) = React.useState(() => 0)

  <main>
    <h1> {React.string("Hello from ReScript")} </h1>
    <button onClick={_ => setCount(count => count + 1)}>
      {React.string(`Count: ${Int.toString(count)}`)}
    </button>
  </main>
}
