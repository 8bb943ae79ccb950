/*** An exception is an object whose `RE_EXN_ID` field holds the unique name of its constructor. */

open Pervasives
open Primitive_object_extern

%%private(let declarations: t = %raw(`Object.create(null)`))

/** A fresh name. A declaration in a functor can run many times: `Full`, then `Full/2`, `Full/3`. */
let create = (name: string) => {
  let earlier = getField(declarations, name)
  let count = earlier === undefined ? 1 : magic(earlier) + 1
  setField(declarations, name, count)
  count == 1 ? name : name ++ "/" ++ magic(count)
}

/** What a `catch` matches on: anything thrown that is not a ReScript exception is wrapped in `JsExn`. */
let internalToException = (thrown: t): exn =>
  !isNullable(thrown) && typeof(getField(thrown, "RE_EXN_ID")) == "string"
    ? magic(thrown)
    : JsExn(magic(thrown))
