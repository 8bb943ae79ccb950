// Children that need statements, among siblings that have effects.
type shape = Dot | Line(int) | Square(int) | Empty
let say = text => {
  Console.log(text)
  React.string(text)
}
let find = name => {
  Console.log(`find ${name}`)
  name == "" ? None : Some(name)
}
let view = (shape, name) => {
  let count = ref(0)
  <div>
    <h1> {say("title")} </h1>
    {switch find(name) {
    | Some(name) => <b> {say(name)} </b>
    | None => React.null
    }}
    <p>
      {React.int(count.contents)}
      {switch shape {
      | Line(n) =>
        count := n
        say("line")
      | Square(n) =>
        let area = n * n
        count := area + area
        say("square")
      | Dot => try say("dot") catch {
        | _ => React.null
        }
      | Empty => React.null
      }}
      {React.int(count.contents)}
    </p>
  </div>
}
let later = async () =>
  <div>
    {say("before")}
    {switch await Promise.resolve(find("awaited")) {
    | Some(name) => say(name)
    | None => React.null
    }}
  </div>
Console.log(ReactDOMServer.renderToStaticMarkup(view(Square(2), "name")))
Console.log(ReactDOMServer.renderToStaticMarkup(view(Dot, "")))
Console.log(ReactDOMServer.renderToStaticMarkup(await later()))
