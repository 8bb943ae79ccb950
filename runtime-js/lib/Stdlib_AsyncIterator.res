/*** JavaScript iterators whose values arrive as promises. */

@notUndefined type t<'a>

type value<'a> = {done: bool, value: option<'a>}

let make: (unit => promise<value<'a>>) => t<
  'a,
> = %raw(`next => ({ next, [Symbol.asyncIterator]() { return this; } })`)

let value = item => {done: false, value: Some(item)}
let done = (~finalValue=?) => {done: true, value: finalValue}

@send external next: t<'a> => promise<value<'a>> = "next"

/** Visits every value, the final one included. */
let forEach = async (iterator, visit: option<'a> => unit) => {
  let isDone = ref(false)
  while !isDone.contents {
    let step = await next(iterator)
    visit(step.value)
    isDone := step.done
  }
}

external ignore: t<'a> => unit = "%ignore"
