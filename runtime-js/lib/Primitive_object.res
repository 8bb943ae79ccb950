/***
Equality and order by structure, for operands whose type does not tell the compiler a quicker way.
Both leave an object's last field to a tail call, so a long list takes no stack.
*/

open Pervasives
open Primitive_object_extern

%%private(@val external isArray: t => bool = "Array.isArray")
%%private(@val external keys: t => array<string> = "Object.keys")
%%private(@val external hasKey: (t, string) => bool = "Object.prototype.hasOwnProperty.call")
%%private(@val external assign: (t, t) => unit = "Object.assign")
%%private(@val external merged: (@as(json`{}`) _, t, t) => t = "Object.assign")
%%private(@get external length: 'array => int = "length")
%%private(@send external every: (array<string>, string => bool) => bool = "every")
%%private(@send external pop: array<string> => option<string> = "pop")
%%private(@send external sort: array<string> => array<string> = "sort")
%%private(@get_index external keyAt: (array<string>, int) => string = "")
%%private(@send external getTime: t => float = "getTime")
%%private(let isDate: t => bool = %raw(`value => value instanceof Date`))
%%private(let isObject = value => typeof(value) == "object" && value !== null)

/** Fills in a recursive value that was allocated empty. */
let updateDummy = (dummy, value) => assign(dummy, value)

let rec equal = (left, right) =>
  if left === right {
    true
  } else if typeof(left) == "function" {
    throw(Invalid_argument("equal: functional value"))
  } else if !isObject(left) || !isObject(right) || isArray(left) != isArray(right) {
    false
  } else if isArray(left) {
    let rec equalFrom = index =>
      index == length(left) ||
        (equal(getField(left, index), getField(right, index)) && equalFrom(index + 1))
    length(left) == length(right) && equalFrom(0)
  } else if isDate(left) && isDate(right) {
    // As in `@rescript/runtime`, an invalid date differs from no other.
    !(getTime(left) < getTime(right) || getTime(left) > getTime(right))
  } else {
    let names = keys(left)
    length(names) == length(keys(right)) &&
      switch pop(names) {
      | None => true
      | Some(last) =>
        names->every(name =>
          hasKey(right, name) && equal(getField(left, name), getField(right, name))
        ) &&
        hasKey(right, last) &&
        equal(getField(left, last), getField(right, last))
      }
  }

// Values of one type can differ in kind: `None` and `Some(1)`, `list{}` (a number) and `list{1}`,
// a constructor with a payload and one without (a string).
%%private(
  let rank = value =>
    switch typeof(value) {
    | "undefined" => 0
    | "object" => Primitive_option.isNested(value) ? 1 : value === null ? 2 : 5
    | "number" => 3
    | "bigint" => 4
    | "symbol" => 6
    | "function" => 7
    | "boolean" => 8
    | _ => 9
    }
)

/** Arrays are ordered as words are, and objects by the alphabetically first field that differs. */
let rec compare = (left, right) =>
  if left === right {
    0
  } else if rank(left) != rank(right) {
    Primitive_int.compare(rank(left), rank(right))
  } else if typeof(left) == "function" {
    throw(Invalid_argument("compare: functional value"))
  } else if typeof(left) == "symbol" {
    0
  } else if !isObject(left) {
    // JavaScript's `<` orders strings, booleans and bigints as well as floats.
    Primitive_float.compare(magic(left), magic(right))
  } else if isArray(left) && isArray(right) {
    let rec compareFrom = index =>
      if index == length(left) || index == length(right) {
        Primitive_int.compare(length(left), length(right))
      } else {
        let order = compare(getField(left, index), getField(right, index))
        order == 0 ? compareFrom(index + 1) : order
      }
    compareFrom(0)
  } else if isDate(left) && isDate(right) {
    Primitive_float.compare(getTime(left), getTime(right))
  } else {
    let names = merged(left, right)->keys->sort
    let compareField = name =>
      hasKey(left, name) && hasKey(right, name)
        ? compare(getField(left, name), getField(right, name))
        : Primitive_bool.compare(hasKey(left, name), hasKey(right, name))
    let rec compareFrom = index =>
      if index == length(names) {
        0
      } else {
        let order = compareField(keyAt(names, index))
        order == 0 ? compareFrom(index + 1) : order
      }
    switch pop(names) {
    | None => 0
    | Some(last) =>
      switch compareFrom(0) {
      | 0 if hasKey(left, last) && hasKey(right, last) =>
        compare(getField(left, last), getField(right, last))
      | 0 => compareField(last)
      | order => order
      }
    }
  }

let notequal = (left, right) => !equal(left, right)
let min = (left, right) => compare(left, right) <= 0 ? left : right
let max = (left, right) => compare(left, right) >= 0 ? left : right

// Unlike `compare`, the operators follow JavaScript: NaN is neither below nor above a number.
%%private(@val external isNaN: t => bool = "Number.isNaN")
%%private(
  let areOrdered = (left, right) => typeof(left) != typeof(right) || !(isNaN(left) || isNaN(right))
)

let lessthan = (left, right) => areOrdered(left, right) && compare(left, right) < 0
let lessequal = (left, right) => areOrdered(left, right) && compare(left, right) <= 0
let greaterthan = (left, right) => lessthan(right, left)
let greaterequal = (left, right) => lessequal(right, left)
