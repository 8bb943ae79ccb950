/*** JavaScript objects of any shape. */

@obj external make: unit => {..} = ""
@val external create: {..} => {..} = "Object.create"
@val external createWithProperties: ({..}, {..}) => {..} = "Object.create"
@val external createWithNull: (@as(json`null`) _, unit) => {..} = "Object.create"
@val external createWithNullAndProperties: (@as(json`null`) _, {..}) => {..} = "Object.create"
@val external copy: (@as(json`{}`) _, {..} as 'a) => 'a = "Object.assign"
@val external assign: ({..}, {..}) => {..} = "Object.assign"
@val @variadic external assignMany: ({..}, array<{..}>) => {..} = "Object.assign"

@get_index external get: ({..}, string) => option<'a> = ""
@set_index external set: ({..}, string, 'a) => unit = ""
@get_index external getSymbol: ({..}, Stdlib_Symbol.t) => option<'a> = ""
@get_index external getSymbolUnsafe: ({..}, Stdlib_Symbol.t) => 'a = ""
@set_index external setSymbol: ({..}, Stdlib_Symbol.t, 'a) => unit = ""
@val external keysToArray: {..} => array<string> = "Object.keys"
@val external hasOwnProperty: ({..}, string) => bool = "Object.prototype.hasOwnProperty.call"

@val external freeze: ({..} as 'a) => 'a = "Object.freeze"
@val external seal: ({..} as 'a) => 'a = "Object.seal"
@val external preventExtensions: ({..} as 'a) => 'a = "Object.preventExtensions"
@val external isFrozen: 'a => bool = "Object.isFrozen"
@val external isSealed: 'a => bool = "Object.isSealed"
@val external isExtensible: 'a => bool = "Object.isExtensible"

/** Like `===`, except that NaN is itself and 0 is not -0. */
@val external is: ('a, 'a) => bool = "Object.is"

external ignore: {..} => unit = "%ignore"
