// A generated expression knows how it is written and what it means. The meaning is the reference
// evaluator, which decides who is right when compilers disagree.
import { FUNCTION, REF, SLOT, construct } from "./types.mjs";

let nodesMade = 0;

/**
 * `write` gets the texts of the parts. `run` gets the environment, then the parts as functions of an
 * environment. An environment holds the variables by name, and the `output` so far.
 */
export const node = (type, parts, write, run) => ({ id: nodesMade++, type, parts, write, run });

export const sourceOf = ({ parts, write }) => write(...parts.map(sourceOf));

export const evaluate = ({ parts, run }, environment) =>
  run(environment, ...parts.map((part) => (inner) => evaluate(part, inner)));

/** A node whose parts run once each, from left to right, before `compute`. */
export const strict = (type, parts, write, compute) =>
  node(type, parts, write, (environment, ...values) => compute(...values.map((value) => value(environment))));

export const constant = (type, value) => strict(type, [], () => type.write(value), () => value);

export const built = (type, made, parts) =>
  strict(type, parts, (...texts) => made.write(texts), (...fields) => construct(made, fields));

/** A ReScript exception on its way through the evaluator. */
export class Thrown {
  constructor(exception) {
    this.exception = exception;
  }
}

export function raise(exception) {
  throw new Thrown(exception);
}

/** `{value}` or `{exception}`. */
export function attempt(action) {
  try {
    return { value: action() };
  } catch (thrown) {
    if (thrown instanceof Thrown) return thrown;
    throw thrown;
  }
}

/** The type of the rest of a file. */
export const PROGRAM = { name: "program", literals: [null], write: () => "" };

export function simplest(type) {
  if (type === FUNCTION) return strict(type, [], () => "((n: int) => n)", () => (n) => n);
  if (type === REF) return strict(type, [], () => "ref(0)", () => ({ contents: 0 }));
  if (type === SLOT) return strict(type, [], () => "[0]", () => [0]);
  if (type.literals) return constant(type, type.literals[0]);
  return built(type, type.constructors[0], type.constructors[0].fields.map(simplest));
}

const sizeOf = ({ parts }) => parts.reduce((size, part) => size + sizeOf(part), 1);

/**
 * The steps to a smaller tree: a node becomes the simplest value of its type, or one of its own descendants
 * of that type. Some steps unbind a variable; a compiler sorts those out. A step keeps its `name` when others are taken.
 */
export function stepsFrom(tree, rebuild = (whole) => whole) {
  const descendants = ({ parts }) => parts.flatMap((part) => (part.type === tree.type ? [part] : descendants(part)));
  const size = sizeOf(tree);
  const step = (other, name) => ({ name: `${tree.id} to ${name}`, gain: size - sizeOf(other), take: () => rebuild(other) });
  return [
    step(simplest(tree.type), "simplest"),
    ...descendants(tree).map((other) => step(other, other.id)),
    ...tree.parts.flatMap((part, index) => stepsFrom(part, (other) => rebuild({ ...tree, parts: tree.parts.with(index, other) }))),
  ].filter(({ gain }) => gain > 0);
}
