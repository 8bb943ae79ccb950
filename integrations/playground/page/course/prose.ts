// Shows HTML that the site's build made from the repository's own Markdown. Nothing of a user's comes through here.
import { replace } from "../dom.ts";
import { coloured, isLanguage } from "../editor/languages.ts";

export function showProse(parent: HTMLElement, html: string): HTMLElement {
  parent.innerHTML = html;
  for (const code of parent.querySelectorAll<HTMLElement>("code[data-language]")) {
    const { language = "" } = code.dataset;
    if (isLanguage(language)) replace(code, coloured(code.textContent, language));
  }
  return parent;
}
