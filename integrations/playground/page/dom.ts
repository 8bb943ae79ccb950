// Making elements. Strings always become text, never markup.

export type Child = Node | string | false | null | undefined | Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

function fill<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value as EventListener);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  return replace(element, children);
}

export function replace<E extends Element>(parent: E, ...children: Child[]): E {
  const fragment = document.createDocumentFragment();
  const add = (child: Child): void => (Array.isArray(child) ? child.forEach(add) : child ? fragment.append(child) : undefined);
  add(children);
  parent.replaceChildren(fragment);
  return parent;
}

export function h<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Attributes = {}, ...children: Child[]) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no #${id}`);
  return element;
}

/** The compiler's messages put code between backticks. */
export const withCode = (message: string): Child =>
  message.split(/`([^`]+)`/).map((part, index) => (index % 2 ? h("code", {}, part) : part));

export const notice = (...children: Child[]) => h("p", { class: "notice" }, children);

const ICONS = {
  run: "M5 3l8 5-8 5z",
  stop: "M4 4h8v8H4z",
  add: "M8 3v10M3 8h10",
  edit: "M3 13l.7-3L11 2.7 13.3 5 6 12.3z",
  close: "M4 4l8 8M12 4l-8 8",
  first: "M4 3.5v9M12 3.5L7.5 8l4.5 4.5",
  back: "M10 3.5L5.5 8l4.5 4.5",
  forward: "M6 3.5L10.5 8 6 12.5",
  last: "M12 3.5v9M4 3.5L8.5 8 4 12.5",
  passed: "M3 8.5l3.5 3.5L13 4.5",
};

export const icon = (name: keyof typeof ICONS) =>
  svg("svg", { class: `icon ${name}`, viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));

export const iconButton = (name: keyof typeof ICONS, label: string, onclick: () => unknown) =>
  h("button", { type: "button", class: "quiet square", "aria-label": label, title: label, onclick }, icon(name));
