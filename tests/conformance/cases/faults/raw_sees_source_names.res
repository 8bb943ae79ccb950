// Raw code refers to bindings by their source names, and keeps its escapes.
%%raw(`const helper = "a\\b\n".length;`)
let base = 40
let viaRaw: int = %raw(`base + 2`)
Console.log2(viaRaw, %raw(`helper`))
Console.log(%raw(`/\d+\./.test("12.")`))
Console.log(%raw("'a\tb'.length"))
Console.log(%raw(`1, 2`) + 1)
Console.log(%raw(`1 + 2`) * 3)
Console.log(%raw(`function (a) { return a + 1 }`)(1))
Console.log(%raw(`x => x`)(5))
let object = () => %raw(`{a: 1}`)
Console.log(object())
Console.log(%raw(`7 // a comment`))
