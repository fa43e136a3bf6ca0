import { CodeArea } from "../code-area.ts";
import { findAll } from "../dom.ts";
import { toFragment } from "./fragment.ts";

/** A sample goes to the playground as any shared link does, with the reader's edits. */
export function openPlaygroundOnClick(): void {
  for (const button of findAll(document, '[data-action="playground"]')) {
    const pane = button.closest(".pane") as HTMLElement;
    button.onclick = async () =>
      location.assign(`${button.dataset.href}#${await toFragment(pane.dataset.language ?? "", CodeArea.within(pane))}`);
  }
}
