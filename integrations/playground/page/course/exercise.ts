// Decides whether the learner's files solve an exercise.
import type { Problem } from "../compiler/answers.ts";
import type { CompilerClient } from "../compiler/client.ts";
import type { SourceFile } from "../program.ts";
import { run } from "../run/run.ts";
import type { Check } from "./model.ts";

const CHECK = "Check";
const PATIENCE_SECONDS = 10;

/** Why the files do not pass, or nothing if they do. */
export interface Fault {
  reason: string;
  code?: string;
}

export async function findFault(compiler: CompilerClient, files: SourceFile[], checks: Check[]): Promise<Fault | undefined> {
  const { problems } = await compiler.ask(files, "build");
  const own = problems.find(isError) ?? problems.at(0);
  if (own) return { reason: `Your program has ${isError(own) ? "an error" : "a warning"}: ${own.message}` };

  for (const check of checks) {
    const { problems: found, outputs } = await compiler.ask([...files, { name: `${CHECK}.res`, text: check.text }], "link");
    const errors = found.filter(isError);
    if (check.error) {
      if (errors.some(({ code }) => code === check.error)) continue;
      const reason =
        errors.length > 0
          ? `This is refused for the wrong reason: ${errors[0].message}`
          : "This still compiles, and should be refused:";
      return { reason, code: check.text };
    }
    if (errors.length > 0) return { reason: `The check does not compile: ${errors[0].message}`, code: check.text };
    const printed = check.output === undefined ? undefined : await printedBy(outputs);
    if (printed !== undefined && tidy(printed) !== tidy(check.output ?? "")) {
      return { reason: "The check prints something else:", code: printed || "(nothing)" };
    }
  }
  return undefined;
}

const isError = ({ severity }: Problem) => severity === "error";

const tidy = (text: string) => text.replace(/[ \t]+$/gm, "").trim();

function printedBy(outputs: Record<string, string>): Promise<string> {
  let printed = "";
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      stop();
      resolve(`${printed}(stopped after ${PATIENCE_SECONDS} seconds)`);
    }, PATIENCE_SECONDS * 1000);
    const stop = run(outputs, `${CHECK}.js`, ({ kind, text }) => {
      if (kind !== "complained") printed += `${text}\n`;
      if (kind === "printed" || kind === "complained") return;
      clearTimeout(timer);
      resolve(printed);
    });
  });
}
