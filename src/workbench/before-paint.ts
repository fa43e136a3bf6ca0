// Inlined in each page's head, so that the reader's language is chosen before anything shows.
import { LANGUAGE_KEY, settings } from "./settings.ts";

let chosen: string | null = null;
try {
  chosen = localStorage.getItem(LANGUAGE_KEY);
  // Starlight's theme switch stops working if it cannot store its choice, as when storage is full.
  const { setItem } = Storage.prototype;
  Storage.prototype.setItem = function (key, value) {
    try {
      setItem.call(this, key, value);
    } catch (error) {
      if (key !== "starlight-theme") throw error;
    }
  };
} catch {
  // Starlight copes with storage that is absent, but not with storage that throws when it is named.
  Object.defineProperty(window, "localStorage", { value: undefined });
}
document.documentElement.dataset.language =
  chosen && chosen in settings.projectKits ? chosen : Object.keys(settings.engines)[0];
