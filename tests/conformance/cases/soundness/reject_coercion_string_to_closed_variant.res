// A string may be none of the constructors.
@unboxed type level = Low | High
let level = ("Low" :> level)
