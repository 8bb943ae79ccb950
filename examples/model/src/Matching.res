/*** Signature matching: whether a structure keeps a signature's promises, and what is known of it afterwards. */

open Types
open Syntax

/** The members of a module: what each type stands for, and the scheme of each value. */
type members = {types: Infer.scope, values: Infer.scope}

let nothing = {types: list{}, values: list{}}

/** Puts what `types` says in the place of each of their names. */
let substitute = (ty, types: Infer.scope) =>
  ty->map(part =>
    switch part {
    | Named(name, []) => types->List.find(((own, _)) => own == name)->Option.map(Pair.second)
    | _ => None
    }
  )

let checkStructure = structure =>
  structure->Array.reduce(nothing, ({types, values}, item) =>
    switch item {
    | DefineType(name, definition) => {
        types: list{(name, substitute(definition, types)), ...types},
        values,
      }
    | DefineValue(name, value) =>
      let scheme = Infer.define(value, ~scope=List.concat(values, Infer.prelude), ~level=0)
      {types, values: list{(name, scheme), ...values}}
    }
  )

/** Inside, a signature's `t` means the structure's own `t`. A value may be more general than is asked. */
let keep = (promise, {types, values}) =>
  switch promise {
  | DeclareType(name, definition) =>
    let actual = types->Infer.find(name)
    definition->Option.forEach(expected => Unify.unify(actual, substitute(expected, types)))
  | DeclareValue(name, expected) =>
    Unify.unify(
      values->Infer.find(name)->Scheme.instantiate(~level=1),
      expected->substitute(types)->Scheme.instantiateRigidly(~level=1),
    )
  }

/** Outside, the signature is all there is. An abstract `t` is the new name `M.t`, which equals only itself. */
let seal = (signature, ~path) =>
  signature->Array.reduce(nothing, ({types, values}, promise) =>
    switch promise {
    | DeclareType(name, definition) =>
      let meaning = definition->Option.mapOr(Named(`${path}.${name}`, []), substitute(_, types))
      {types: list{(name, meaning), ...types}, values}
    | DeclareValue(name, scheme) => {
        types,
        values: list{(`${path}.${name}`, substitute(scheme, types)), ...values},
      }
    }
  )

/** The type of a program's `main`, or its first mistake. */
let check = ({signature, structure, main}) =>
  try {
    let members = checkStructure(structure)
    signature->Array.forEach(promise => keep(promise, members))
    let scope = List.concat(seal(signature, ~path="M").values, Infer.prelude)
    Ok(Infer.define(main, ~scope, ~level=0)->Types.show)
  } catch {
  | Mistake(message) => Error(message)
  }
