/*** The type of JavaScript's `File`, which an untagged variant can tell from other objects. */

type t
