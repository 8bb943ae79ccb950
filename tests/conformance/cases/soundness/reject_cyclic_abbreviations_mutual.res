// Nor can two abbreviations hold each other.
type rec first = (int, second)
and second = option<first>
