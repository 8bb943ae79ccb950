// Each use of one application shares its weak variables.
module Make = () => {let cell = ref(None)}
module Store = Make()
Store.cell := Some(1)
Store.cell := Some("a")
