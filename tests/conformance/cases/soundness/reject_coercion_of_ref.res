// Widening a cell would let others write into it.
let narrow: ref<[#a]> = ref(#a)
let wide = (narrow :> ref<[#a | #b]>)
