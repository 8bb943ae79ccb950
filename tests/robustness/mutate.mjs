// Small random edits of a source. Most break it; some leave a valid program that nobody would write.

const TOKEN = /\s+|\/\/.*|"(?:[^"\\\n]|\\.)*"|[\w']+|=>|->|\.\.\.|./gsu;
const ODD_TEXT = ["\0", "\u2028", "\u00a0", "😀", "\\", "`", "${", "'", '"', "/*", "\r", "@", "%", "#", "1e999", "9999999999"];

/** Tokens of one kind can often stand for each other. */
const kindOf = (token) => [/^[a-z_]/, /^[A-Z]/, /^\d/, /^"/, /^[-+*/<>&|!=]/].findIndex((kind) => kind.test(token));

const editTokens = (edit) => (random, source, other) => {
  const tokens = source.match(TOKEN) ?? [""];
  const solid = [...tokens.keys()].filter((index) => /^(?!\/\/)\S/.test(tokens[index]));
  const at = random.pick(solid) ?? 0;
  return tokens.with(at, edit(random, tokens[at], tokens, other.match(TOKEN))).join("");
};

/** Top-level items start in the first column. */
const editItems = (edit) => (random, source, other) => {
  const [items, others] = [source, other].map((text) => text.split(/^(?=[A-Za-z@%])/m));
  return edit(random, items, random.below(items.length), others).join("");
};

const lookalike = editTokens((random, token, tokens) => random.pick(tokens.filter((other) => kindOf(other) === kindOf(token))));

const MUTATIONS = [
  lookalike,
  lookalike,
  lookalike,
  editTokens(() => ""),
  editTokens((_, token) => (kindOf(token) === 0 ? "_" : `${token} ${token}`)),
  editTokens((random, token, _, others) => `${random.pick(others)} ${token}`),
  editTokens((random, token) => token + random.pick(ODD_TEXT)),
  editTokens((_, token) => (kindOf(token) < 4 ? `{Console.log(0); ${token}}` : token)),
  editItems((_, items, at) => items.toSpliced(at, 1)),
  editItems((random, items, at) => items.toSpliced(at, 0, random.pick(items))),
  editItems((random, items, at, others) => items.toSpliced(at, 0, random.pick(others))),
  editItems((_, items, at) => ["module Wrapped = () => {\n", ...items.slice(0, at), "}\ninclude Wrapped()\n", ...items.slice(at)]),
  (random, source) => source.slice(0, random.below(source.length)).toWellFormed(),
];

/** One of `sources` after one to three edits. */
export function mutant(random, sources) {
  const mutations = random.several(1, random.pick([1, 1, 3]), () => random.pick(MUTATIONS));
  return mutations.reduce((source, mutation) => mutation(random, source, random.pick(sources)), random.pick(sources));
}
