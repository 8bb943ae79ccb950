// `@val` may stand beside a bare `@module`, unless the module is called.
@val @module external a: int = "node:path"
Console.log(typeof(a))
