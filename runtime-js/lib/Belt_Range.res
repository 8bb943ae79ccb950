/*** Loops over the integers from `first` to `last`, both included. */

let forEach = (first, last, visit) =>
  for number in first to last {
    visit(number)
  }

/** A step that is not positive makes the range empty. */
let rec someBy = (first: int, last, ~step, test) =>
  step > 0 && first <= last && (test(first) || someBy(first + step, last, ~step, test))

let everyBy = (first, last, ~step, test) => !someBy(first, last, ~step, number => !test(number))
let some = (first, last, test) => someBy(first, last, ~step=1, test)
let every = (first, last, test) => everyBy(first, last, ~step=1, test)
