/*** Unification: making two types equal by solving their variables. */

open Types

/** Makes `ty` fit to be the solution of the variable `id`, whose level is `level`. */
let rec admit = (ty, ~id, ~level) =>
  switch resolve(ty) {
  // The occurs check: no finite type is a part of itself.
  | Variable({contents: Unsolved(other)}) if other.id == id =>
    throw(Mistake("this type would contain itself"))
  // Whatever reaches the variable now reaches this one too.
  | Variable({contents: Unsolved(other)} as cell) if other.level > level =>
    cell := Unsolved({id: other.id, level})
  | Rigid(rigid) if rigid.level > level =>
    throw(Mistake("a weak variable is one type, so it cannot be every type"))
  | Named(_, parts) => parts->Array.forEach(part => admit(part, ~id, ~level))
  | Variable(_) | Rigid(_) | General(_) => ()
  }

let rec unify = (actual, expected) =>
  switch (resolve(actual), resolve(expected)) {
  | (Variable(one), Variable(other)) if one === other => ()
  | (Variable({contents: Unsolved({id, level})} as cell), ty)
  | (ty, Variable({contents: Unsolved({id, level})} as cell)) =>
    admit(ty, ~id, ~level)
    cell := Solved(ty)
  | (Rigid(one), Rigid(other)) if one.id == other.id => ()
  | (Named(one, parts), Named(other, counterparts)) if one == other =>
    Array.zip(parts, counterparts)->Array.forEach(((part, counterpart)) => unify(part, counterpart))
  | (one, other) => throw(Mistake(`\`${show(one)}\` is not \`${show(other)}\``))
  }
