// On a narrow screen one pane is shown at a time, and a bar at the bottom chooses it. The styles do the rest.
import { byId } from "./dom.ts";
import { showTabs } from "./tabs.ts";

const TITLES = { lesson: "Lesson", code: "Code", result: "Result" };
type Pane = keyof typeof TITLES;

export function showPane(pane: Pane): void {
  document.body.dataset.pane = pane;
  const panes = (Object.keys(TITLES) as Pane[]).filter((key) => !byId(key).hidden);
  showTabs(
    byId("panes"),
    panes.map((key) => ({ key, label: TITLES[key] })),
    pane,
    showPane,
  );
}
