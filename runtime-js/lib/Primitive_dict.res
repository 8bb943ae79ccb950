/*** What a `dict{...}` literal stands for. */

external make: array<(string, 'a)> => dict<'a> = "%makedict"
