// Questions and passing messages.
import { type Child, byId, h, iconButton, replace } from "./dom.ts";

/** Shows a modal dialog. Gives the value of the button that closed it, or "" if it was dismissed. */
export function showDialog(title: string, body: Child, buttons: Child = [], kind = ""): Promise<string> {
  const heading = h(
    "header",
    {},
    h("h2", {}, title),
    iconButton("close", "Close", () => dialog.close("")),
  );
  const form = h("form", { method: "dialog" }, heading, body, h("footer", {}, buttons));
  const dialog: HTMLDialogElement = h("dialog", { class: kind, "aria-label": title }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue);
    });
  });
}

export async function confirmLoss(title: string, explanation: string, verb: string): Promise<boolean> {
  const buttons = [h("button", { value: "", autofocus: true }, "Cancel"), h("button", { value: verb, class: "danger" }, verb)];
  return (await showDialog(title, h("p", {}, explanation), buttons)) === verb;
}

let fading: number | undefined;

export function announce(message: string): void {
  const toast = replace(byId("toast"), message);
  clearTimeout(fading);
  fading = window.setTimeout(() => replace(toast), 2500 + 40 * message.length);
}
