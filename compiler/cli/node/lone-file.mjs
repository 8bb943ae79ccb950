// `minires run FILE` compiles a file that has no project into a temporary folder, and has Node load this first.
// It makes the program's imports start from the ReScript file.
import fs from "node:fs";
import module from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";

const folder = new URL(".", import.meta.url);
const source = pathToFileURL(fs.realpathSync(process.env.MINIRES_LONE_FILE ?? ".")).href;

/** @type {import("node:module").ResolveHook} */
export function resolve(specifier, context, next) {
  const isFromProgram = context.parentURL?.startsWith(folder.href) && !context.parentURL.includes("/lib/minires/");
  const isGenerated = specifier.startsWith("./lib/minires/");
  return next(specifier, isFromProgram && !isGenerated ? { ...context, parentURL: source } : context);
}

// Node loads this file a second time, on the thread that runs the hooks.
if (isMainThread) module.register(import.meta.url);
