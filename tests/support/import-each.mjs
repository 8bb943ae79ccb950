// Imports each module named on the command line, then prints a JSON array of what each one logged.
import { setImmediate } from "node:timers/promises";
import { pathToFileURL } from "node:url";

let printed = "";
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (text) => {
  printed += text;
  return true;
};

/** @param {any} thrown */
function noteUncaught(thrown) {
  printed += `uncaught ${thrown?.RE_EXN_ID ?? `${thrown?.name}: ${thrown?.message}`}\n`;
}
process.on("unhandledRejection", noteUncaught);

const outputs = [];
for (const script of process.argv.slice(2)) {
  printed = "";
  await import(pathToFileURL(script).href).catch(noteUncaught);
  // Promises that the module left pending settle before the next module starts.
  await setImmediate();
  outputs.push(printed);
}
write(JSON.stringify(outputs), () => process.exit(0));
