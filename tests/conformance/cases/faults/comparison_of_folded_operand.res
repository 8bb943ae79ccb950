// An operand that is known only after folding compares like any other.
Console.log(-1 <= Array.getUnsafe([0], 0))
Console.log(-1 < Array.getUnsafe([0], 0))
Console.log(-1 > Array.getUnsafe([0], 0))
Console.log(-1 >= Array.getUnsafe([0], 0))
