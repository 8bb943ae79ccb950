// Dict patterns over JSON, with optional and missing keys.
let describe = (json: JSON.t) =>
  switch json {
  | Object(dict{"type": JSON.String("user"), "name": String(name), "age": ?None}) => name
  | Object(dict{"type": JSON.String("user"), "age": Number(age)}) => Float.toString(age)
  | Object(dict{"items": JSON.Array([Null, Object(dict{"ok": JSON.Boolean(true)})])}) => "items"
  | Object(dict{}) => "object"
  | Array([]) | Null => "empty"
  | _ => "other"
  }
[`{"type":"user","name":"a"}`, `{"type":"user","name":"a","age":3}`, `{"items":[null,{"ok":true}]}`, `{"items":[null,null]}`, `[]`, `null`, `[1]`, `"user"`]
->Array.map(text => describe(JSON.parseOrThrow(text)))
->Console.log
