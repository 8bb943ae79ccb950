/***
Recursive modules. Generated code first makes a stand-in whose functions throw, so that the modules
can refer to each other, and fills it in once the real module exists.
*/

open Pervasives
open Primitive_object_extern

/** What a signature says about a member: enough to make its stand-in. */
type rec shape = Function | Lazy | Class | Module(array<(shape, string)>) | Value(t)

%%private(@send external forEach: (array<'a>, 'a => unit) => unit = "forEach")

let rec init = (location, shape): t =>
  switch shape {
  | Function | Lazy | Class => magic(_ => throw(Undefined_recursive_module(location)))
  | Value(value) => value
  | Module(members) =>
    let standIn = %raw(`{}`)
    members->forEach(((shape, name)) => setField(standIn, name, init(location, shape)))
    standIn
  }

let rec update = (shape, standIn, real) =>
  switch shape {
  | Module(members) =>
    members->forEach(((shape, name)) =>
      switch shape {
      | Module(_) => update(shape, getField(standIn, name), getField(real, name))
      | Function | Lazy | Class | Value(_) => setField(standIn, name, getField(real, name))
      }
    )
  | Function | Lazy | Class | Value(_) => ()
  }
