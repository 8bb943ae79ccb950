// The constructors must have the same value at run time.
type t = On | Off
