// The page: follows its address, and handles the controls that belong to no pane.
//
// | Address | Shows |
// | --- | --- |
// | none | The user's own program |
// | `#lesson/NAME/PART` | A page of the course, at one of its programs or headings |
// | `#share/CODE` | The program in the link |
import { CompilerFailure } from "./compiler/client.ts";
import { LessonPane } from "./course/lesson.ts";
import { announce, showDialog } from "./dialog.ts";
import { byId, h } from "./dom.ts";
import { showPane } from "./panes.ts";
import { MAIN } from "./program.ts";
import { decodeLink, encodeLink } from "./stored/link.ts";
import { appearance } from "./stored/saved.ts";
import welcome from "./welcome.res";
import { Workbench } from "./workbench.ts";

const workbench = new Workbench();
let course: LessonPane | undefined;

const openOwnProgram = () => workbench.open("own", { files: [{ name: MAIN, text: welcome }], active: MAIN, view: "js" });

function enter(section: "playground" | "course" | "shared", title: string): void {
  document.title = `${title} · minires`;
  byId("lesson").hidden = section !== "course";
  byId("shared").hidden = section !== "shared";
  for (const name of ["playground", "course"]) byId(`to-${name}`).ariaCurrent = name === section ? "page" : null;
  if (section === "course") return;
  course?.leave();
  showPane("code");
}

async function followAddress(): Promise<void> {
  const { hash } = location;
  const [kind, name, part] = hash.slice(1).split("/");
  try {
    if (kind === "lesson") {
      course ??= new LessonPane(await (await fetch("course.json")).json(), workbench);
      if (hash !== location.hash) return;
      enter("course", "Course");
      const page = course.show(name, part && decodeURIComponent(part));
      if (!page) throw new Error("the course has no such page");
      enter("course", page.title);
      if (workbench.isEmpty) openOwnProgram();
      return;
    }
    if (kind === "share") {
      const program = await decodeLink(name ?? "");
      if (hash !== location.hash) return;
      enter("shared", "Shared program");
      return workbench.open(`share/${name}`, program);
    }
  } catch (error) {
    void showDialog(
      "This link cannot be opened",
      h("p", {}, `The reason: ${(error as Error).message}. Here is your own program instead.`),
    );
  }
  enter("playground", "Playground");
  openOwnProgram();
}

async function share(): Promise<void> {
  const code = await encodeLink(workbench.program).catch((error) => announce(`This cannot be shared, because ${error.message}.`));
  if (!code) return;
  const value = new URL(`#share/${code}`, location.href).href;
  const input: HTMLInputElement = h("input", { value, readonly: true, autofocus: true, onfocus: () => input.select() });
  const hint = h(
    "small",
    {},
    "The link holds the files themselves. Nothing is uploaded, and nothing runs until its reader asks.",
  );
  const copy = async () => {
    await navigator.clipboard.writeText(value);
    announce("The link has been copied.");
  };
  const button =
    navigator.clipboard &&
    h(
      "button",
      { class: "primary", onclick: () => copy().catch(() => announce("The browser would not copy the link.")) },
      "Copy",
    );
  await showDialog("Share this program", h("label", {}, "Link", input, hint), button);
}

const { dataset } = document.documentElement;
dataset.theme = appearance.load()?.theme ?? "system";
byId("theme").onclick = () => {
  const isDark = dataset.theme === "dark" || (dataset.theme !== "light" && matchMedia("(prefers-color-scheme: dark)").matches);
  appearance.save({ theme: (dataset.theme = isDark ? "light" : "dark") });
};
byId("share").onclick = share;

addEventListener("keydown", (event) => {
  const hasModifier = event.ctrlKey || event.metaKey;
  const isRun = hasModifier && event.key === "Enter";
  const isFormat = (hasModifier && event.key === "s") || (event.shiftKey && event.altKey && event.code === "KeyF");
  if ((!isRun && !isFormat) || document.querySelector("dialog")) return;
  event.preventDefault();
  void (isRun ? workbench.run() : workbench.format());
});
addEventListener("unhandledrejection", (event) => event.reason instanceof CompilerFailure && event.preventDefault());
addEventListener("hashchange", followAddress);
void followAddress();
