// Rows flow through functions; object types spread and may be recursive.
type named = {"name": string}
type person = {...named, "age": int, "greet": string => string}
type rec chain = {"value": int, "next": option<chain>}
let name = thing => thing["name"]
let keep = (thing: {.."name": string} as 'whole): 'whole => thing
let person: person = {"name": "Ada", "age": 36, "greet": other => "hi " ++ other}
let rec total = (chain: chain) => chain["value"] + chain["next"]->Option.mapOr(0, total)
Console.log4(name(person), name({"name": 1}), keep(person)["age"], person["greet"]("you"))
Console.log((list{person} :> list<named>)->List.map(name)->List.toArray)
Console.log(total({"value": 1, "next": Some({"value": 2, "next": None})}))
Console.log({"a": {"b-c": [1]}}["a"]["b-c"][0])
