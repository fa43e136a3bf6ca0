import { STORAGE_PREFIX } from "../settings.ts";
import { Store } from "./store.ts";

// before-paint.ts has made storage undefined if it is blocked.
export const store = new Store(window.localStorage ?? undefined, STORAGE_PREFIX);

// A page that was frozen, or kept for Back, has missed what other tabs wrote.
for (const type of ["storage", "pageshow", "focus"]) addEventListener(type, () => store.announce());

let exported = "";
export const markExported = (): void => void (exported = JSON.stringify(store.all()));

addEventListener("beforeunload", (event) => {
  if (store.hasUnsaved && exported !== JSON.stringify(store.all())) event.preventDefault();
});
