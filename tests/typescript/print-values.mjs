// Loads each module named on the command line, and prints a JSON object with its exports as a TypeScript expression.
// A module that throws while it loads is left out.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const MOST_DEPTH = 12;
const MOST_ELEMENTS = 20;
const CLASSES = [Blob, Date, RegExp, Map, Set, WeakMap, WeakSet, Promise, Error, ArrayBuffer, Uint8Array];

/** An expression of the type that says the most about `value`. What is too large or circular fits any type. */
function expression(value, enclosing) {
  if (typeof value === "function") return "aFunction";
  if (typeof value === "symbol") return "Symbol()";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 200));
  if (typeof value !== "object" || value === null) return String(value);
  if (enclosing.includes(value) || enclosing.length > MOST_DEPTH) return "anything";
  const inner = (part) => expression(part, [...enclosing, value]);
  if (Array.isArray(value)) return value.length > MOST_ELEMENTS ? "anything" : `[${Array.from(value, inner)}]`;
  // React's own types too pretend that what `memo` and `forwardRef` give is a function.
  if (/^react\.(memo|forward_ref|lazy)$/.test(value.$$typeof?.description)) return "aFunction";
  if (value.$$typeof?.description === "react.context") return "anything";
  const known = CLASSES.find((own) => value instanceof own);
  if (known) return `instanceOf(${known.name})`;
  return object(value, (_, part) => inner(part));
}

function object(value, show) {
  const entries = Object.entries(value).filter(([key]) => key !== "__esModule");
  return `{${entries.map(([key, part]) => `[${JSON.stringify(key)}]: ${show(key, part)}`).join(",\n")}}`;
}

/** A module is a literal, which may have no further members. Data may: a coercion only hides fields. */
function moduleOf(value) {
  const isModule = (key, part) => /^(\$\$)?[A-Z]/.test(key) && typeof part === "object";
  return object(value, (key, part) => (isModule(key, part) ? moduleOf(part) : `data(${expression(part, [])})`));
}

const [write, exit] = [process.stdout.write.bind(process.stdout), process.exit];
process.stdout.write = process.stderr.write = () => true;
process.exit = () => {};
process.on("unhandledRejection", () => {}).on("uncaughtException", () => {});

const require = createRequire(import.meta.url);
const found = {};
for (const script of process.argv.slice(2)) {
  try {
    const loaded = await import(pathToFileURL(script).href);
    found[script] = moduleOf(require.cache[script]?.exports ?? loaded);
  } catch {
    continue;
  }
}
write(JSON.stringify(found), () => exit(0));
