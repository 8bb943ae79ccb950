// Templates nest, span lines and hold braces, quotes and comments.
let name = "w"
Console.log(`a${`b${name}${"}"}`}c${{let inner = "{"; inner}} \${not} \` $ $$${name}`)
Console.log(`line
  next \n\t\u00e9 é // no comment /* nor this */ ${/* but this */ name}`)
Console.log("two
lines")
let tag = (strings: array<string>, values: array<int>) => (strings, values)
Console.log(tag`a${1}${2}b`)
/* comments /* nest */ here */
Console.log(/[/"'`]\/(?<x>a)/g->RegExp.source)
