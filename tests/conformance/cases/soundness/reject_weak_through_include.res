// Including a module shares its weak variables.
module Store = {let cell = ref(None)}
module Copy = {include Store}
Store.cell := Some(1)
Copy.cell := Some("a")
