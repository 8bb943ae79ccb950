type asObject = {"one": string}
type asRecord = {one: string}
type t = Object({...asObject}) | Record({...asRecord})
Console.log2(Object({"one": "1"}), Record({one: "1"}))
