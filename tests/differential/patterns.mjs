// Random patterns. Each has its `text`, the variables that it `binds` with their types, and
// `match(value)`, which gives the variables' values, or nothing if the value does not fit.

/** Few, so that they shadow each other; and some that a compiler might pick for itself. */
export const NAMES = ["a", "b", "c", "d", "e", "match", "param", "tmp", "exn", "value", "new"];

export const WILDCARD = { text: "_", binds: {}, match: () => ({}) };

/** `free` lists the names that the pattern may bind. The ones that it takes are removed. */
export function pattern(random, type, free = random.shuffled(NAMES), depth = 3) {
  const roll = random.below(12);
  if (roll === 0 && depth > 0) return either(random, type, free, depth);
  if (roll === 1 && free.length > 0) return alias(free.pop(), type, pattern(random, type, free, depth - 1));
  if (depth <= 0 || (depth < 3 && roll < 6)) return random.oneIn(2) && free.length > 0 ? variable(free.pop(), type) : WILDCARD;
  return type.literals ? literal(type, random.pick(type.literals)) : constructed(random, type, free, depth);
}

export const variable = (name, type) => ({ text: name, binds: { [name]: type }, match: (value) => ({ [name]: value }) });

const literal = (type, expected) => ({
  text: type.write(expected),
  binds: {},
  match: (value) => (value === expected ? {} : undefined),
});

function alias(name, type, inner) {
  return {
    text: `((${inner.text}) as ${name})`,
    binds: { ...inner.binds, [name]: type },
    match: (value) => inner.match(value) && { ...inner.match(value), [name]: value },
  };
}

function constructed(random, type, free, depth) {
  const made = random.pick(type.constructors);
  const parts = made.fields.map((field) => pattern(random, field, free, depth - 1));
  // Such as `Text("Auto")`, which is `Auto`: what it should match is anyone's guess.
  const overlaps = made.overlap && parts[0].text.includes(JSON.stringify(made.overlap.payload));
  return overlaps ? constructorPattern(made.overlap.literal, []) : constructorPattern(made, parts);
}

export function constructorPattern(made, parts) {
  return {
    text: made.write(parts.map(({ text }) => text)),
    binds: Object.assign({}, ...parts.map(({ binds }) => binds)),
    match(value) {
      if (value.constructor !== made) return undefined;
      const found = parts.map((part, index) => part.match(value.fields[index]));
      return found.every(Boolean) ? Object.assign({}, ...found) : undefined;
    },
  };
}

/** Both sides must bind the same variables, so the right one is drawn until it does. */
function either(random, type, free, depth) {
  const offered = free.splice(-1);
  const draw = () => pattern(random, type, [...offered], depth === 3 ? 3 : depth - 1);
  const variables = ({ binds }) => Object.entries(binds).map(([name, { name: typeName }]) => name + typeName).join();
  const left = draw();
  const right = random.several(6, 6, draw).find((candidate) => variables(candidate) === variables(left));
  if (!right) return left;
  return { text: `(${left.text} | ${right.text})`, binds: left.binds, match: (value) => left.match(value) ?? right.match(value) };
}
