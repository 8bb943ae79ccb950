// What the server's tests share.
import fs from "node:fs";
import path from "node:path";
import { withEditor } from "../support/editor.mjs";
import { inFolder } from "../support/project.mjs";

/** Runs `task` with an editor on a new folder that holds `files`, and `links` from names to targets. */
export const editing = (files, task, { links = {}, within = ".", setUp = inFolder, ...options } = {}) =>
  inFolder({}, (cache) =>
    setUp(files, (folder) => {
      for (const [name, target] of Object.entries(links)) {
        fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
        fs.symlinkSync(path.join(folder, target), path.join(folder, name));
      }
      return withEditor(path.join(folder, within), { env: { XDG_CACHE_HOME: cache }, ...options }, task);
    }),
  );

export const inside = (folder, files) => Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));

export const none = (diagnostics) => diagnostics.length === 0;
export const some = (diagnostics) => diagnostics.length > 0;
export const saying = (pattern) => (diagnostics) => diagnostics.some(({ message }) => pattern.test(message));

/** `file:line` of each location, in order and counted from 1. */
export const places = (editor, locations) => locations.map(({ uri, range }) => `${editor.file(uri)}:${range.start.line + 1}`).sort();

export const WITH_DECLARATION = { context: { includeDeclaration: true } };
