// How the time and the memory of a cold build grow with the number of modules. Needs GNU time.
//
//     node benches/modules.mjs
import { execute } from "../tests/support/process.mjs";
import { inFolderWithPackages } from "../tests/support/project.mjs";
import { benchmarkProject, removeOutputs } from "./project.mjs";
import { RELEASE_BINARY, installPackages, medians, milliseconds, printHeadings, printRow, releaseMinires, succeed } from "./timing.mjs";

await installPackages();
const minires = await releaseMinires();

printHeadings("Modules", "Time (ms)", "Peak memory (MB)");
for (const modules of [100, 1000, 10_000]) {
  await inFolderWithPackages(benchmarkProject(modules), async (cwd) => {
    const { stderr } = await succeed(execute("time", ["-f", "%M", RELEASE_BINARY, "build", "-q"], { cwd }));
    const coldBuild = () => {
      removeOutputs(cwd);
      return milliseconds(() => succeed(minires(["build"], cwd)));
    };
    const [time] = await medians(7, [coldBuild]);
    printRow(modules, time.toFixed(0), (Number(stderr) / 1024).toFixed(0));
  });
}
