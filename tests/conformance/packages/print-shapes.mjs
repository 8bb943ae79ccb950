// Prints what each compiled module below the current folder exports: names, types and arities.
import fs from "node:fs";
import { pathToFileURL } from "node:url";

function shapeOf(value, depth) {
  if (typeof value === "function") return `function of ${value.length}`;
  if (typeof value !== "object" || value === null || depth === 0) return typeof value;
  const members = Object.entries(Object.getOwnPropertyDescriptors(value));
  return `{${members.map(([key, member]) => `${key}: ${shapeOf(member.value, depth - 1)}`).sort().join(", ")}}`;
}

const files = fs.readdirSync(".", { recursive: true }).filter((file) => /^(?!lib\/).*\.built\.mjs$/.test(file));
for (const file of files.sort()) {
  // Bindings to a browser or a phone fail to load here, and must fail in the same way.
  const shape = await import(pathToFileURL(file).href).then((module) => shapeOf(module, 2), (error) => error.name);
  console.log(file, shape);
}
process.exit(0);
