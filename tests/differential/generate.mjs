// Well-typed programs with visible effects, made from a seed.
import { Random } from "../support/random.mjs";
import { OPERATIONS, PLUMBING, construction } from "./operations.mjs";
import { NAMES, WILDCARD, constructorPattern, pattern, variable } from "./patterns.mjs";
import { PROGRAM, Thrown, attempt, constant, node, raise, simplest, strict } from "./tree.mjs";
import { BOOL, EXCEPTION, FUNCTION, INT, MAYBE_INT, REF, SLOT, TYPES, UNIT, show, showFunction, tuple } from "./types.mjs";

/**
 * Under an even seed, effects stand anywhere. Under an odd one they stay out of operands, where the
 * official compiler is known to reorder them.
 */
export function generate(seed) {
  const scope = new Scope({ random: new Random(seed), variables: {}, depth: 5, mayAwait: true, pure: false, pureOperands: seed % 2 === 1 });
  return program(scope, 3);
}

/** What may be generated at one place. */
class Scope {
  constructor(fields) {
    Object.assign(this, fields);
  }

  with(variables) {
    return new Scope({ ...this, variables: { ...this.variables, ...variables } });
  }

  /** The body of a function or a functor. */
  inside(variables, mayAwait = false) {
    return new Scope({ ...this.with(variables), mayAwait });
  }

  /** A subexpression whose turn the language fixes, such as a branch. */
  part(type) {
    return expression(new Scope({ ...this, depth: this.depth - 1 - this.random.below(2) }), type);
  }

  /** A subexpression among others that run before or after it, such as an argument. */
  operand(type) {
    return new Scope({ ...this, pure: this.pure || this.pureOperands }).part(type);
  }

  find(wanted) {
    return this.random.pick(Object.keys(this.variables).filter((name) => wanted(this.variables[name])));
  }

  name() {
    return this.random.pick(NAMES);
  }

  /** Often the type of a variable in scope, so that variables get used. */
  type() {
    const ofVariable = this.variables[this.find((type) => TYPES.includes(type))];
    return this.random.pick([INT, ofVariable ?? INT, ofVariable ?? INT, this.random.pick(TYPES), this.random.pick(TYPES)]);
  }
}

function expression(scope, type) {
  if (scope.depth <= 0) return leaf(scope, type);
  const own = type === UNIT ? STATEMENTS : (OPERATIONS.get(type) ?? [construction]);
  const general = scope.pure ? PURE_FORMS : [...PURE_FORMS, ...EFFECTFUL_FORMS];
  const form = scope.random.pick(scope.random.oneIn(2) ? own : general);
  return form(scope, type) ?? leaf(scope, type);
}

function leaf(scope, type) {
  const name = scope.find((other) => other === type);
  if (name && !scope.random.oneIn(5)) return node(type, [], () => name, (environment) => environment[name]);
  if (type.literals) return constant(type, scope.random.pick(type.literals));
  return type.constructors && scope.depth > -4 ? construction(scope, type) : simplest(type);
}

// Bindings. `rest` generates what follows, so that these serve in a block and at the top level.

const block = (type, first, rest) => (type === PROGRAM ? `${first};\n${rest}` : `{\n${first};\n${rest}\n}`);

function binding(scope, type, rest = (inner) => inner.part(type)) {
  const bound = scope.random.pick([scope.type(), scope.type(), scope.type(), REF, SLOT, FUNCTION]);
  const [only, ...others] = bound.constructors ?? [];
  const names = scope.random.shuffled(NAMES);
  const target =
    only && others.length === 0 && scope.random.oneIn(2)
      ? constructorPattern(only, only.fields.map((field) => variable(names.pop(), field)))
      : variable(names.pop(), bound);
  return node(
    type,
    [scope.part(bound), rest(scope.with(target.binds))],
    (value, body) => block(type, `let ${target.text}: ${bound.name} = ${value}`, body),
    (environment, value, body) => body({ ...environment, ...target.match(value(environment)) }),
  );
}

/** A function with positional, labelled and optional parameters. Its "type" is its signature. */
function definition(scope, type, rest = (inner) => call(inner, type) ?? inner.part(type)) {
  const { random } = scope;
  const [name, ...names] = random.shuffled(NAMES);
  const parameters = random.several(1, 3, (index) => ({
    name: names[index],
    type: scope.type(),
    kind: index === 0 ? "positional" : random.pick(["positional", "labelled", "optional"]),
  }));
  const signature = { parameters, result: type === PROGRAM ? scope.type() : type };
  const upTo = (count) => scope.inside(Object.fromEntries(parameters.slice(0, count).map(({ name, type }) => [name, type])));
  const defaults = parameters.map(({ kind, type }, index) => (kind === "optional" ? upTo(index).operand(type) : simplest(UNIT)));
  const declare = (fallbacks) =>
    parameters.map(({ name, type, kind }, index) => {
      const declared = `${kind === "positional" ? "" : "~"}${name}: ${type.name}`;
      return kind === "optional" ? `${declared}=(${fallbacks[index]})` : declared;
    });
  return node(
    type,
    [upTo(parameters.length).part(signature.result), rest(scope.with({ [name]: signature })), ...defaults],
    (body, after, ...fallbacks) => block(type, `let ${name} = (${declare(fallbacks).join(", ")}): ${signature.result.name} => ${body}`, after),
    (environment, body, after, ...fallbacks) => {
      const defined = (values) => {
        const bind = (inner, { name }, index) => ({ ...inner, [name]: values[index] === undefined ? fallbacks[index](inner) : values[index] });
        return body(parameters.reduce(bind, environment));
      };
      return after({ ...environment, [name]: defined });
    },
  );
}

/** Labelled arguments are written in any order, and run in the order of the declaration. */
function call(scope, type) {
  const name = scope.find(({ result }) => result === type);
  if (!name || scope.pure) return undefined;
  const given = scope.variables[name].parameters
    .map((parameter, position) => ({ ...parameter, position, passedOn: parameter.kind === "optional" && parameter.type === INT }))
    .filter(({ kind }) => kind !== "optional" || scope.random.oneIn(2));
  const labelled = scope.random.shuffled(given.filter(({ kind }) => kind !== "positional"));
  const written = [...labelled, ...given.filter(({ kind }) => kind === "positional")];
  const label = ({ name, kind, passedOn }) => (kind === "positional" ? "" : `~${name}=${passedOn ? "?" : ""}`);
  return node(
    type,
    given.map(({ type, passedOn }) => scope.operand(passedOn ? MAYBE_INT : type)),
    (...texts) => `${name}(${written.map((argument) => `${label(argument)}(${texts[given.indexOf(argument)]})`).join(", ")})`,
    (environment, ...parts) => {
      const values = [];
      for (const [index, { position, passedOn }] of given.entries()) {
        const value = parts[index](environment);
        values[position] = passedOn ? value.fields[0] : value;
      }
      return environment[name](values);
    },
  );
}

function functor(scope, type, rest = (inner) => inner.part(type)) {
  const [start, step, result] = scope.random.shuffled(NAMES);
  const inside = scope.inside({ [start]: INT, [step]: FUNCTION });
  const signature = `{let ${start}: int; let ${step}: int => int}`;
  const module = `Applied${scope.random.below(1e6)}`;
  return node(
    type,
    [inside.part(INT), scope.part(FUNCTION), scope.with({ [step]: FUNCTION }).part(INT), rest(scope.with({ [result]: INT }))],
    (body, second, first, after) => {
      const make = `module Make${module} = (Given: ${signature}) => {\nopen Given;\nlet ${result}: int = ${body}\n}`;
      const apply = `module ${module} = Make${module}({\nlet ${step} = ${second};\nlet ${start}: int = ${first}\n})`;
      return block(type, `${make};\n${apply};\nopen ${module}`, after);
    },
    (environment, body, second, first, after) => {
      const withStep = { ...environment, [step]: second(environment) };
      return after({ ...environment, [result]: body({ ...withStep, [start]: first(withStep) }) });
    },
  );
}

const sequence = (scope, type, rest = (inner) => inner.part(type), first = scope.part(UNIT)) =>
  strict(type, [first, rest(scope)], (statement, after) => block(type, statement, after), (_, value) => value);

// Control flow.

function conditional(scope, type) {
  const ternary = scope.random.oneIn(2);
  return node(
    type,
    [scope.part(BOOL), scope.part(type), scope.part(type)],
    (test, yes, no) => (ternary ? `((${test}) ? {${yes}} : {${no}})` : `(if (${test}) {\n${yes}\n} else {\n${no}\n})`),
    (environment, test, yes, no) => (test(environment) ? yes : no)(environment),
  );
}

/** Cases over `matched`. Each gives two parts, its guard and its body. */
function cases(scope, patterns, type) {
  const guarded = patterns.map((each) => each !== WILDCARD && scope.random.oneIn(5));
  return {
    parts: patterns.flatMap(({ binds }, index) => [guarded[index] ? scope.with(binds).part(BOOL) : simplest(BOOL), scope.with(binds).part(type)]),
    write: (texts, prefix = "") =>
      patterns.map(({ text }, index) => `| ${prefix}${text}${guarded[index] ? ` if (${texts[2 * index]})` : ""} => ${texts[2 * index + 1]}\n`).join(""),
    run(environment, parts, value) {
      for (const [index, { match }] of patterns.entries()) {
        const inner = match(value) && { ...environment, ...match(value) };
        if (inner && (!guarded[index] || parts[2 * index](inner))) return parts[2 * index + 1](inner);
      }
      throw new Thrown(value);
    },
  };
}

const handlers = (scope, type, least) => cases(scope, scope.random.several(least, 2, () => pattern(scope.random, EXCEPTION)), type);

function match(scope, type) {
  const { random } = scope;
  const matched = random.oneIn(3) ? tuple(...random.several(2, 3, () => scope.type())) : scope.type();
  const scrutinee = TYPES.includes(matched) ? scope.part(matched) : construction(scope, matched);
  const values = cases(scope, [...random.several(1, 5, () => pattern(random, matched)), WILDCARD], type);
  const exceptions = random.oneIn(5) ? handlers(scope, type, 1) : cases(scope, [], type);
  const split = values.parts.length;
  return node(
    type,
    [scrutinee, ...values.parts, ...exceptions.parts],
    (subject, ...texts) => `(switch (${subject}) {\n${values.write(texts)}${exceptions.write(texts.slice(split), "exception ")}})`,
    (environment, subject, ...parts) => {
      const { value, exception } = attempt(() => subject(environment));
      return exception ? exceptions.run(environment, parts.slice(split), exception) : values.run(environment, parts, value);
    },
  );
}

function tryCatch(scope, type, body = scope.part(type), caught = handlers(scope, type, 1)) {
  return node(
    type,
    [body, ...caught.parts],
    (tried, ...texts) => `(try {\n${tried}\n} catch {\n${caught.write(texts)}})`,
    (environment, tried, ...parts) => {
      const { value, exception } = attempt(() => tried(environment));
      return exception ? caught.run(environment, parts, exception) : value;
    },
  );
}

const throwing = (scope, type) =>
  scope.random.oneIn(3) ? strict(type, [scope.part(EXCEPTION)], (exception) => `throw(${exception})`, raise) : undefined;

/** A self tail call, with two parameters that its arguments may swap or capture. */
function tailLoop(scope, type) {
  const [first, second] = scope.random.shuffled(NAMES);
  const carried = scope.random.pick([INT, FUNCTION, scope.type()]);
  const inside = scope.inside({ [first]: carried, [second]: carried, turns: INT });
  const parameters = `${first}: ${carried.name}, ${second}: ${carried.name}, turns`;
  return node(
    type,
    [inside.part(type), inside.operand(carried), inside.operand(carried), scope.operand(carried), scope.operand(carried)],
    (result, nextA, nextB, a, b) =>
      `{\nlet rec loop = (${parameters}) => if turns <= 0 {\n${result}\n} else {\nloop(${nextA}, ${nextB}, turns - 1)\n};\nloop(${a}, ${b}, 2)\n}`,
    (environment, result, nextA, nextB, a, b) => {
      let inner = { ...environment, [first]: a(environment), [second]: b(environment), turns: 2 };
      while (inner.turns > 0) inner = { ...inner, [first]: nextA(inner), [second]: nextB(inner), turns: inner.turns - 1 };
      return result(inner);
    },
  );
}

function forLoop(scope) {
  const [index, down] = [scope.name(), scope.random.oneIn(2)];
  return node(
    UNIT,
    [scope.operand(INT), scope.operand(INT), scope.with({ [index]: INT }).part(UNIT)],
    (from, to, body) => `(for ${index} in (${from}) &&& ${down ? 3 : 1} ${down ? "downto" : "to"} (${to}) &&& ${down ? 1 : 3} {\n${body}\n})`,
    (environment, from, to, body) => {
      const [first, last] = [from(environment) & (down ? 3 : 1), to(environment) & (down ? 1 : 3)];
      for (let at = first; down ? at >= last : at <= last; at += down ? -1 : 1) body({ ...environment, [index]: at });
      return null;
    },
  );
}

const whileLoop = (scope) =>
  node(
    UNIT,
    [scope.part(BOOL), scope.part(UNIT)],
    (test, body) => `{\nlet fuel = ref(2);\nwhile (${test}) && fuel.contents > 0 {\nfuel := fuel.contents - 1;\n${body}\n}\n}`,
    (environment, test, body) => {
      for (let fuel = 2; test(environment) && fuel > 0; fuel--) body(environment);
      return null;
    },
  );

// Effects.

function noted(scope, type) {
  const mark = scope.random.below(100);
  return node(type, [scope.part(type)], (value) => `note(${mark}, ${value})`, (environment, part) => {
    const value = part(environment);
    environment.output.push(mark);
    return value;
  });
}

const printed = (shown) =>
  node(UNIT, [shown], (value) => `Console.log(${showFunction(shown.type)}(${value}))`, (environment, value) => {
    environment.output.push(show(value(environment)));
    return null;
  });

const print = (scope) => printed(scope.part(scope.type()));

function assignment(scope) {
  const name = scope.find((type) => type === REF);
  if (!name) return print(scope);
  return node(UNIT, [scope.part(INT)], (value) => `(${name} := (${value}))`, (environment, value) => {
    environment[name].contents = value(environment);
    return null;
  });
}

function store(scope) {
  const name = scope.find((type) => type === SLOT);
  if (!name) return print(scope);
  return node(UNIT, [scope.part(INT)], (value) => `Array.setUnsafe(${name}, 0, ${value})`, (environment, value) => {
    environment[name][0] = value(environment);
    return null;
  });
}

/** Only one thing is ever under way, so waiting changes no order. */
function awaited(scope, type) {
  if (!scope.mayAwait) return undefined;
  const write = scope.random.pick([(value) => `(await Promise.resolve(${value}))`, (value) => `(await (async () => {let ready = ${value}; ready})())`]);
  return strict(type, [scope.part(type)], write, (value) => value);
}

/** Keeps a closure until the program's end, when the loop that made it has moved on. */
const postponed = (scope) =>
  node(UNIT, [scope.part(FUNCTION)], (closure) => `Array.push(later, ${closure})`, (environment, closure) => {
    environment.later.push(closure(environment));
    return null;
  });

const STATEMENTS = [print, print, print, assignment, assignment, store, forLoop, whileLoop, postponed].map(
  (form) => (scope) => (scope.pure ? undefined : form(scope)),
);
const plumbing = (scope, type) => scope.random.pick(PLUMBING)(scope, type);
const PURE_FORMS = [leaf, binding, binding, conditional, match, match, match, plumbing, plumbing];
const EFFECTFUL_FORMS = [noted, noted, noted, sequence, sequence, call, call, definition, functor, tryCatch, throwing, tailLoop, awaited];

/** Top-level definitions, each followed by statements that use what is there. */
function program(scope, definitions) {
  if (definitions === 0) return simplest(PROGRAM);
  const define = scope.random.pick([binding, functor, definition, definition, definition]);
  return define(scope, PROGRAM, (inner) => statements(inner, 4, (last) => program(last, definitions - 1)));
}

function statements(scope, count, rest) {
  if (count === 0) return rest(scope);
  const shallow = new Scope({ ...scope, depth: 2 });
  const callee = scope.variables[scope.find(({ result }) => result)];
  const statement = callee && count > 1 ? printed(call(shallow, callee.result)) : scope.part(UNIT);
  const guarded = tryCatch(scope, UNIT, statement, cases(shallow, [WILDCARD], UNIT));
  return sequence(scope, PROGRAM, () => statements(scope, count - 1, rest), guarded);
}
