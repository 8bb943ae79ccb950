// An async function gives a promise.
let load = async () => 1
let wrong = load() + 1
