// Derivers on groups, polymorphic types, keywords and abstract JavaScript sides.
type rec tree<'a> = Leaf | Node(forest<'a>, 'a)
@deriving(accessors) and forest<'a> = {trees: array<tree<'a>>}
Console.log2(node({trees: [leaf]}, 1), trees({trees: [node({trees: []}, "a")]}))

@deriving(accessors)
type rec value<_> = Int(int): value<int> | Type: value<unit>
Console.log2(int(1), \"type")

@deriving({accessors, jsConverter})
type point<'a> = {@as("X") x: 'a, mutable y: int}
Console.log3(pointToJs({x: 1, y: 2}), pointFromJs({"x": "a", "y": 3, "z": 4}), x({x: true, y: 0}))

@deriving({jsConverter: newType})
type size = {width: int}
Console.log(sizeFromJs(sizeToJs({width: 3})))

@deriving({jsConverter: newType})
type side = [#left | @as("R") #right]
Console.log2(sideToJs(#right), sideFromJs(sideToJs(#right)))
try Console.log(sideFromJs(Obj.magic("up"))) catch {
| Not_found => Console.log("not found")
}

module Light: {
  @deriving({abstract: light})
  type t<'a> = {@as("first-name") name: 'a, @optional mutable age: int}
} = {
  @deriving({abstract: light})
  type t<'a> = {@as("first-name") name: 'a, @optional mutable age: int}
}
let ada = Light.t(~name="Ada", ())
Console.log2(Light.name(ada), Light.age(ada))
Light.ageSet(ada, 36)
Console.log(ada)

@deriving(abstract)
type rec chain = private {@optional next: chain, run: int => int}
let chain: chain = %raw(`{run: n => n + 1}`)
Console.log2(nextGet(chain), runGet(chain)(1))
