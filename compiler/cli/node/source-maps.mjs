// `minires run` leaves a project's outputs as `minires build` writes them, which may be with no link to a source map.
// It has Node load this first, which adds the link to each module as it is loaded.
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Map<string, string>} The path of each output's source map. */
const maps = new Map(JSON.parse(fs.readFileSync(new URL("source-maps.json", import.meta.url), "utf8")));

/** @type {(code: string, file: string) => string} */
function linked(code, file) {
  const map = maps.get(file);
  if (map === undefined) return code;
  // Node follows only a relative link.
  const link = path.relative(path.dirname(file), map).split(path.sep).map(encodeURIComponent).join("/");
  return `${code}\n//# sourceMappingURL=${link}\n`;
}

/** @type {import("node:module").LoadHook} */
export async function load(url, context, next) {
  const loaded = await next(url, context);
  if (!url.startsWith("file:") || !loaded.source || !maps.has(fileURLToPath(url))) return loaded;
  const code = typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
  return { ...loaded, source: linked(code, fileURLToPath(url)) };
}

// Node loads this file a second time, on the thread that runs the hook above. CommonJS does not pass through that.
if (!import.meta.url.endsWith("?hooks")) {
  Module.register(`${import.meta.url}?hooks`);
  const loader = /** @type {{_compile(code: string, file: string, ...rest: unknown[]): unknown}} */ (
    /** @type {unknown} */ (Module.prototype)
  );
  const compile = loader._compile;
  loader._compile = function (code, file, ...rest) {
    return compile.call(this, linked(code, file), file, ...rest);
  };
}
