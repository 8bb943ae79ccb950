/***
The oldest bindings to arrays, with the array last. Where the result is another array, the official
types leave it unconstrained, hence `Obj.magic`.
*/

@@warning("-3")

@deprecated type t<'a> = array<'a>
@deprecated type array_like<'a> = Js_array2.array_like<'a>

@deprecated @val external from: array_like<'a> => array<'a> = "Array.from"
@deprecated @val external fromMap: (array_like<'a>, 'a => 'b) => array<'b> = "Array.from"
@deprecated @val external isArray: 'a => bool = "Array.isArray"
@deprecated external length: array<'a> => int = "%array_length"
@deprecated external unsafe_get: (array<'a>, int) => 'a = "%array_unsafe_get"
@deprecated external unsafe_set: (array<'a>, int, 'a) => unit = "%array_unsafe_set"

@deprecated @send external pop: t<'a> => option<'a> = "pop"
@deprecated @send external shift: t<'a> => option<'a> = "shift"
@deprecated @send external reverseInPlace: t<'a> => 'this = "reverse"
@deprecated @send external sortInPlace: t<'a> => 'this = "sort"
@deprecated @send external copy: t<'a> => 'this = "slice"
@deprecated @send external toString: t<'a> => string = "toString"

let push = (item, items) => items->Js_array2.push(item)
let pushMany = (added, items) => items->Js_array2.pushMany(added)
let unshift = (item, items) => items->Js_array2.unshift(item)
let sortInPlaceWith = (compareItems, items) =>
  Obj.magic(items->Js_array2.sortInPlaceWith(compareItems))
let sliceFrom = (start, items) => Obj.magic(items->Js_array2.sliceFrom(start))
let concat = (back: 'this, front): 'this => Obj.magic(front->Js_array2.concat(Obj.magic(back)))
let joinWith = (separator, items) => items->Js_array2.joinWith(separator)
let includes = (item, items) => items->Js_array2.includes(item)
let indexOf = (item, items) => items->Js_array2.indexOf(item)
let every = (test, items) => items->Js_array2.every(test)
let some = (test, items) => items->Js_array2.some(test)
let find = (test, items) => items->Js_array2.find(test)
let findIndex = (test, items) => items->Js_array2.findIndex(test)
let filter = (test, items) => Obj.magic(items->Js_array2.filter(test))
let filteri = (test, items) => Obj.magic(items->Js_array2.filteri(test))
let forEach = (visit, items) => items->Js_array2.forEach(visit)
let forEachi = (visit, items) => items->Js_array2.forEachi(visit)
let map = (change, items) => items->Js_array2.map(change)
let mapi = (change, items) => items->Js_array2.mapi(change)
let reduce = (step, initial, items) => items->Js_array2.reduce(step, initial)
let reducei = (step, initial, items) => items->Js_array2.reducei(step, initial)
let reduceRight = (step, initial, items) => items->Js_array2.reduceRight(step, initial)
