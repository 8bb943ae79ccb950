@@warning("-a")
module ObjectSpreadsParam = {
  type a<'x> = {"x": 'x}
  type b<'y> = {...a<'y>}
  let f = (p: b<int>) => p["x"] + 1
}
module ObjectSpreadsSig = {
  type a = {"x": int}
  module M: {type b = {...a}} = {type b = {"x": int}}
}
module ObjectSpreadsInline = {
  type a = {"x": int}
  type v = V({...a})
  let x = V({"x": 1})
}
module ObjectSpreadsRec = {
  type a = {"x": int}
  type rec b = {...a} and c = {"b": b}
  let f = (p: c) => p["b"]["x"]
}
module ObjectSpreadsPrivate = {
  type a = {"x": int}
  type b = private {...a}
  let f = (p: b) => (p :> a)
}
Console.log(ObjectSpreadsInline.x)
