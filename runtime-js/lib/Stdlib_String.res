/*** JavaScript strings. Lengths and indices count UTF-16 code units. */

type t = string

/* Making strings */

@val external make: 'a => string = "String"
@val external fromCharCode: int => string = "String.fromCharCode"
@val @variadic external fromCharCodeMany: array<int> => string = "String.fromCharCode"
@val external fromCodePoint: int => string = "String.fromCodePoint"
@val @variadic external fromCodePointMany: array<int> => string = "String.fromCodePoint"
@send external concat: (string, string) => string = "concat"
@send @variadic external concatMany: (string, array<string>) => string = "concat"
@send external repeat: (string, int) => string = "repeat"

/* Comparing */

external equal: (string, string) => bool = "%equal"
external compare: (string, string) => Stdlib_Ordering.t = "%compare"
@send
external localeCompare: (
  string,
  string,
  ~locales: array<string>=?,
  ~options: Stdlib_Intl_Collator.options=?,
) => float = "localeCompare"

/* Characters and parts */

@get external length: string => int = "length"
@get_index external get: (string, int) => option<string> = ""
@get_index external getUnsafe: (string, int) => string = ""
@get_index external getSymbolUnsafe: (string, Stdlib_Symbol.t) => 'a = ""
@send external charAt: (string, int) => string = "charAt"
@send external charCodeAtUnsafe: (string, int) => int = "charCodeAt"
@send external codePointAt: (string, int) => option<int> = "codePointAt"
@send external slice: (string, ~start: int, ~end: int=?) => string = "slice"
@send external substring: (string, ~start: int, ~end: int=?) => string = "substring"
@send external split: (string, string) => array<string> = "split"
@send external splitAtMost: (string, string, ~limit: int) => array<string> = "split"
@send external splitByRegExp: (string, Stdlib_RegExp.t) => array<option<string>> = "split"
@send
external splitByRegExpAtMost: (string, Stdlib_RegExp.t, ~limit: int) => array<option<string>> =
  "split"

let isEmpty = text => text == ""
let charCodeAt = (text, index) =>
  0 <= index && index < length(text) ? Some(charCodeAtUnsafe(text, index)) : None

/* Searching */

@send external includes: (string, string) => bool = "includes"
@send external includesFrom: (string, string, int) => bool = "includes"
@send external startsWith: (string, string) => bool = "startsWith"
@send external startsWithFrom: (string, string, int) => bool = "startsWith"
@send external endsWith: (string, string) => bool = "endsWith"
@send external endsWithFrom: (string, string, int) => bool = "endsWith"
@send external indexOf: (string, string) => int = "indexOf"
@send external indexOfFrom: (string, string, int) => int = "indexOf"
@send external lastIndexOf: (string, string) => int = "lastIndexOf"
@send external lastIndexOfFrom: (string, string, int) => int = "lastIndexOf"
@send external search: (string, Stdlib_RegExp.t) => int = "search"
@send @return(nullable)
external match: (string, Stdlib_RegExp.t) => option<Stdlib_RegExp.Result.t> = "match"

%%private(let found = index => index < 0 ? None : Some(index))

let indexOfOpt = (text, part) => found(indexOf(text, part))
let lastIndexOfOpt = (text, part) => found(lastIndexOf(text, part))
let searchOpt = (text, pattern) => found(search(text, pattern))

/* Replacing. In the `Unsafe` functions, the digit must be the pattern's number of groups. */

@send external replace: (string, string, string) => string = "replace"
@send external replaceAll: (string, string, string) => string = "replaceAll"
@send external replaceRegExp: (string, Stdlib_RegExp.t, string) => string = "replace"
@send external replaceAllRegExp: (string, Stdlib_RegExp.t, string) => string = "replaceAll"
@send
external replaceRegExpBy0Unsafe: (
  string,
  Stdlib_RegExp.t,
  (~match: string, ~offset: int, ~input: string) => string,
) => string = "replace"
@send
external replaceRegExpBy1Unsafe: (
  string,
  Stdlib_RegExp.t,
  (~match: string, ~group1: string, ~offset: int, ~input: string) => string,
) => string = "replace"
@send
external replaceRegExpBy2Unsafe: (
  string,
  Stdlib_RegExp.t,
  (~match: string, ~group1: string, ~group2: string, ~offset: int, ~input: string) => string,
) => string = "replace"
@send
external replaceRegExpBy3Unsafe: (
  string,
  Stdlib_RegExp.t,
  (
    ~match: string,
    ~group1: string,
    ~group2: string,
    ~group3: string,
    ~offset: int,
    ~input: string,
  ) => string,
) => string = "replace"

/* Case, white space and normal forms */

@send external toLowerCase: string => string = "toLowerCase"
@send external toUpperCase: string => string = "toUpperCase"
@send external toLocaleLowerCase: string => string = "toLocaleLowerCase"
@send external toLocaleUpperCase: string => string = "toLocaleUpperCase"

let capitalize = text => toUpperCase(charAt(text, 0)) ++ slice(text, ~start=1)

@send external trim: string => string = "trim"
@send external trimStart: string => string = "trimStart"
@send external trimEnd: string => string = "trimEnd"
@send external padStart: (string, int, string) => string = "padStart"
@send external padEnd: (string, int, string) => string = "padEnd"

type normalizeForm = [#NFC | #NFD | #NFKC | #NFKD]

@send external normalize: string => string = "normalize"
@send external normalizeByForm: (string, normalizeForm) => string = "normalize"

external ignore: string => unit = "%ignore"

@deprecated("Use `slice`.") @send external sliceToEnd: (string, ~start: int) => string = "slice"
@deprecated("Use `substring`.") @send
external substringToEnd: (string, ~start: int) => string = "substring"
