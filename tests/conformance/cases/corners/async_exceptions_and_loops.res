// Await inside handlers, guards, loops and top-level code.
exception Late(int)
let fail = async n => throw(Late(n))
let double = async n => n * 2
let attempt = async n =>
  switch await (n > 1 ? fail(n) : double(n)) {
  | 0 => "zero"
  | result if await double(result) == 4 => "guarded"
  | _ => "other"
  | exception Late(code) => Int.toString(await double(code))
  }
for n in 0 to 2 {
  Console.log(await attempt(n))
}
let nested = async () => double(1)
let typed = async (type a, value: a): a => value
Console.log(await typed("typed"))
let rejected = try await Promise.reject(Not_found) catch { | Not_found => "rejected" }
Console.log2(rejected, await (await nested()))
