// An explicit quantifier does not lift the value restriction.
let cell: 'a. ref<option<'a>> = ref(None)
