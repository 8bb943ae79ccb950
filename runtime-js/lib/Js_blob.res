/*** The type of JavaScript's `Blob`, which an untagged variant can tell from other objects. */

type t
