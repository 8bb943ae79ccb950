// A functor's argument must have the variance that is asked for.
module Use = (_: {type t<+'a>}) => {}
module Wrong = Use({type t<'a> = ref<'a>})
