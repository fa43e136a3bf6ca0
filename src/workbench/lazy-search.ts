// Stands in for Pagefind's interface, which Starlight would fetch on every page though few visits search.
import { find, findAll } from "./dom.ts";

const dialog = find<HTMLDialogElement>(document, "site-search dialog");
const opener = find(document, "site-search button");

// A control's name must hold all its visible text, for those who speak to it, and Starlight's leaves out the keys.
for (const key of findAll(opener, "kbd kbd")) key.before(" ");
opener.ariaLabel = opener.textContent;

await new Promise((resolve) => {
  if (dialog.open) resolve(undefined);
  new MutationObserver(resolve).observe(dialog, { attributeFilter: ["open"] });
  for (const type of ["pointerenter", "focus"]) opener.addEventListener(type, resolve);
});

export const { PagefindUI } = await import("pagefind-interface");

// Starlight focuses the search box as the dialog opens, which may be before there is one.
new MutationObserver((_, observer) => {
  observer.disconnect();
  if (dialog.open) dialog.querySelector("input")?.focus();
}).observe(dialog, { childList: true, subtree: true });
