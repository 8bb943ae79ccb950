/*** What `async` and `await` do to a type. */

external unsafe_async: 'a => promise<'a> = "%identity"
external unsafe_await: promise<'a> => 'a = "%await"
