// The modules of the embedded library, and what the official one declares in each.
import path from "node:path";
import { executeOfficial } from "../support/compilers.mjs";
import { NODE_MODULES, REPOSITORY, readFiles } from "../support/files.mjs";

export const EMBEDDED_SOURCES = readFiles(path.join(REPOSITORY, "runtime-js/lib"));

/**
 * Whether programs name this module, as opposed to generated code or the library itself.
 * @param {string} module
 */
export const isPublic = (module) => !/^(Primitive_|Belt_internal|Js_OO|Stdlib_Intl_)/.test(module);

export const PUBLIC_MODULES = [...new Set(Object.keys(EMBEDDED_SOURCES).map((file) => path.parse(file).name))].filter(
  isPublic,
);

/**
 * @typedef {object} Member
 * @property {string} name
 * @property {string} id The name, with `type ` before it for a type.
 * @property {string} text Its declaration, in which an external is written as a `let`.
 */

const ATTRIBUTES = /(?:@\w+(?:\([^)]*\))?\s+)*/.source;
const DECLARATION = new RegExp(
  `^${ATTRIBUTES}(?<keyword>let|external|type|and|exception|module)(?: rec| type)? (?:exn \\+=\\s+(?:private\\s+)?(?:\\| )?)?(?<name>\\\\"[^"]+"|\\w+)`,
);
const NEXT_DECLARATION = new RegExp(`(?<!^${ATTRIBUTES}@\\w+(?:\\([^)]*\\))?\\n)^(?=[@a-z])`, "m");

/**
 * Mends what the official compiler prints but cannot read: it forgets the quotes around an operator,
 * puts some around a long path, and drops the one `@tag` of its library.
 * @param {string} printed
 */
const asSource = (printed) =>
  printed
    .replace(/^(let|external) ([^\w\s\\]+): /gm, '$1 \\"$2": ')
    .replace(/\\"(\w+\.\w+)"/g, "$1")
    .replace("type settledResult", '@tag("status") $&');

/**
 * The top-level members of an interface that the official compiler has written.
 * @param {string} file A `.cmi` file.
 * @returns {Promise<Member[]>}
 */
export async function membersOf(file) {
  const { stdout } = await executeOfficial("bsc", [file], REPOSITORY);
  return asSource(stdout).split(NEXT_DECLARATION).map((declaration) => {
    const { keyword, name } = DECLARATION.exec(declaration)?.groups ?? {};
    if (!name) throw new Error(`${file}: cannot read ${declaration}`);
    const text = declaration.replace(/external (.*?) =(?:\s+"[^"]*")+$/gms, "let $1");
    const bare = name.replace(/^\\"|"$/g, "");
    return { name: bare, id: keyword === "type" || keyword === "and" ? `type ${bare}` : bare, text };
  });
}

/** @param {string} module */
export const officialMembersOf = (module) =>
  membersOf(path.join(NODE_MODULES, "@rescript/runtime/lib/ocaml", `${module}.cmi`));
