// An abbreviation cannot hold itself.
type rec nested = array<nested>
