/*** From types to schemes and back. A scheme is a type that may have `General` variables. */

open Types

/** Makes general the variables that nothing at `level` or outside it can reach. */
let generalize = (ty, ~level) =>
  ty->map(part =>
    switch part {
    | Variable({contents: Unsolved(own)}) if own.level > level => Some(General(own.id))
    | _ => None
    }
  )

/** A copy in which each general variable has become one that `make` gives. */
let copy = (scheme, make) => {
  let made = Map.make()
  scheme->map(part =>
    switch part {
    | General(id) =>
      if !(made->Map.has(id)) {
        made->Map.set(id, make())
      }
      made->Map.get(id)
    | _ => None
    }
  )
}

let instantiate = (scheme, ~level) => copy(scheme, () => fresh(level))
let instantiateRigidly = (scheme, ~level) => copy(scheme, () => Rigid({id: newId(), level}))

/**
The value restriction, for a value that may hold state. A variable through which something could be put into the
value moves out to `level`, where it is not generalised. One that only comes out of it is safe.
*/
let rec restrict = (ty, ~level) =>
  switch resolve(ty) {
  | Named("=>", [parameter, result]) =>
    Unify.unify(fresh(level), parameter)
    restrict(result, ~level)
  | Named("ref", [content]) => Unify.unify(fresh(level), content)
  | Named(_, parts) => parts->Array.forEach(part => restrict(part, ~level))
  | Variable(_) | General(_) | Rigid(_) => ()
  }
