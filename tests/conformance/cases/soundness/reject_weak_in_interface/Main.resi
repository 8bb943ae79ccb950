// An interface cannot call a weak variable polymorphic.
let cell: ref<array<'a>>
