/*** Ways around the type checker. */

type t = Primitive_object_extern.t

/** Gives a value any type. Nothing is checked or converted. */
external magic: 'a => 'b = "%identity"

@deprecated("Use `Obj.magic`.") external repr: 'a => t = "%identity"
@deprecated("Use `Obj.magic`.") external obj: t => 'a = "%identity"
