// The result of a cast is generalised before it meets the type of the field.
type sink = {mutable take: 'a. 'a => unit}
let sink = {take: Obj.magic(Console.log)}
sink.take(1)
sink.take = Console.error->Obj.magic
