/*** Types, as a graph that unification changes in place. */

type rec t =
  | Variable(ref<variable>)
  /** `int`, `option<'a>`, `M.t`, and also functions ("=>") and pairs (","). */
  | Named(string, array<t>)
  /** Only in a scheme: stands for any type, and each use gets a new variable for it. */
  | General(int)
  /** A variable of a signature while a value is held against it. It equals only itself. */
  | Rigid({id: int, level: int})

and variable =
  /** The level is how many `let`s deep the outermost thing is that can reach the variable. */
  | Unsolved({id: int, level: int})
  | Solved(t)

exception Mistake(string)

let int = Named("int", [])
let bool = Named("bool", [])
let arrow = (parameter, result) => Named("=>", [parameter, result])
let pair = (first, second) => Named(",", [first, second])

let lastId = ref(0)

let newId = () => {
  lastId := lastId.contents + 1
  lastId.contents
}

let fresh = level => Variable(ref(Unsolved({id: newId(), level})))

/** The type behind any variables that are solved. */
let rec resolve = ty =>
  switch ty {
  | Variable({contents: Solved(solution)}) => resolve(solution)
  | _ => ty
  }

/** A copy of a type, with whatever `replace` gives in the place of a part. */
let rec map = (ty, replace) =>
  switch (resolve(ty), replace(resolve(ty))) {
  | (_, Some(replacement)) => replacement
  | (Named(name, parts), None) => Named(name, parts->Array.map(part => map(part, replace)))
  | (leaf, None) => leaf
  }

/** The type as ReScript writes it, with its variables named in the order in which they occur. */
let show = ty => {
  let ids = []
  let nameOf = id => {
    if !(ids->Array.includes(id)) {
      ids->Array.push(id)
    }
    "'" ++ String.fromCharCode(97 + ids->Array.indexOf(id))
  }
  let rec write = ty =>
    switch resolve(ty) {
    | Variable({contents: Unsolved({id})}) | General(id) | Rigid({id}) => nameOf(id)
    | Variable({contents: Solved(solution)}) => write(solution)
    | Named("=>", [parameter, result]) =>
      let left = switch resolve(parameter) {
      | Named("=>" | ",", _) => `(${write(parameter)})`
      | _ => write(parameter)
      }
      `${left} => ${write(result)}`
    | Named(",", parts) => `(${parts->Array.map(write)->Array.join(", ")})`
    | Named(name, []) => name
    | Named(name, parts) => `${name}<${parts->Array.map(write)->Array.join(", ")}>`
    }
  write(ty)
}
