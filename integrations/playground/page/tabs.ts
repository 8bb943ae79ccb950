// A row of tabs, of which one is a stop for the Tab key and the arrow keys reach the others.
import { type Child, h, replace } from "./dom.ts";

export interface Tab<Key> {
  key: Key;
  label: Child;
  class?: string;
}

export function showTabs<Key>(row: HTMLElement, tabs: Tab<Key>[], selected: Key, select: (key: Key) => void): void {
  const hadFocus = row.contains(document.activeElement);
  const buttons = tabs.map((tab, index) => {
    const onkeydown = (event: KeyboardEvent) => {
      const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 };
      const next = event.key in moves && tabs.at(moves[event.key]);
      if (!next) return;
      event.preventDefault();
      select(next.key);
    };
    const isSelected = tab.key === selected;
    const state = { "aria-selected": String(isSelected), tabindex: isSelected ? 0 : -1, class: tab.class };
    return h("button", { type: "button", role: "tab", ...state, onclick: () => select(tab.key), onkeydown }, tab.label);
  });
  replace(row, buttons);
  const current = buttons[tabs.findIndex(({ key }) => key === selected)];
  if (hadFocus) current?.focus();
  if (row.scrollWidth > row.clientWidth) current?.scrollIntoView({ block: "nearest", inline: "nearest" });
}
