// What the steps so far have taught: the substitution, as a textbook would keep it.
import type { DrawnType, Step, TypeTree } from "../compiler/answers.ts";

export interface KnownTree extends TypeTree {
  /** Whether the last step put it here. */
  isNew?: boolean;
  children: KnownTree[];
}

/** A type in which variables share their solutions can be exponentially larger as a tree. */
const MOST_EXPANSIONS = 40;

const isRow = ({ label }: TypeTree) => label === "{}" || label === "[]";

export class Knowledge {
  /** The parameters and pattern variables of the current item, with the types that they were first given. */
  assumptions: DrawnType[] = [];
  readonly #solved = new Map<string, DrawnType>();
  readonly #levels = new Map<string, number>();
  readonly #last: Step | undefined;

  constructor(steps: Step[]) {
    for (const { kind, depth, types, solved, lowered } of steps) {
      // Each item of a module names its variables afresh.
      if (depth === 0 && (kind === "infer" || kind === "match")) {
        this.assumptions = [];
        this.#solved.clear();
        this.#levels.clear();
      }
      if (kind === "assume") this.assumptions.push(...types);
      if (solved) this.#solved.set(solved.label, solved);
      if (lowered) this.#levels.set(lowered.variable, lowered.to);
    }
    this.#last = steps.at(-1);
  }

  get solutions(): DrawnType[] {
    return [...this.#solved.values()];
  }

  apply(root: TypeTree): KnownTree {
    let room = MOST_EXPANSIONS;
    const visit = (tree: TypeTree, enclosing: string[], isNew: boolean): KnownTree => {
      const { variable } = tree;
      if (!variable) {
        const children = tree.children.map((child) => visit(child, enclosing, isNew));
        const rest = isRow(tree) && tree.children.at(-1)?.variable ? children.at(-1) : undefined;
        // The variable that ends a row stands for its further members.
        if (rest && !rest.variable && rest.label !== "…") children.splice(-1, 1, ...rest.children);
        return { ...tree, isNew, children };
      }
      const { name, level, state } = variable;
      const solution = state === "unknown" || state === "weak" ? this.#solved.get(name) : undefined;
      if (!solution) {
        const isLowered = this.#last?.lowered?.variable === name;
        return { ...tree, isNew: isNew || isLowered, variable: { name, state, level: this.#levels.get(name) ?? level } };
      }
      if (enclosing.includes(name) || --room < 0) return { label: "…", children: [], variable: null };
      return visit(solution.tree, [...enclosing, name], isNew || solution === this.#last?.solved);
    };
    return visit(root, [], false);
  }
}
