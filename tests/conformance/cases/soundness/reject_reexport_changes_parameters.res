// A re-exported type has the same parameters.
type box<'a> = Box('a)
type copy = box<int> = Box(int)
