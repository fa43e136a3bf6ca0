import { findAll } from "./dom.ts";
import { LANGUAGE_KEY } from "./settings.ts";

const root = document.documentElement;

function markChosen(): void {
  for (const tab of findAll(document, "[data-tab]")) {
    const isChosen = tab.dataset.tab === root.dataset.language;
    tab.ariaSelected = String(isChosen);
    tab.tabIndex = isChosen ? 0 : -1;
  }
}

function choose(tab: HTMLElement): void {
  const { top } = tab.getBoundingClientRect();
  root.dataset.language = tab.dataset.tab;
  markChosen();
  tab.focus({ preventScroll: true });
  // Every sample above has changed its height too.
  scrollBy(0, tab.getBoundingClientRect().top - top);
  dispatchEvent(new Event("lab-language"));
  try {
    localStorage.setItem(LANGUAGE_KEY, tab.dataset.tab ?? "");
  } catch {
    // The choice then lasts for this page.
  }
}

export function setUpTabs(): void {
  markChosen();
  for (const list of findAll(document, ".frame > .tabs")) {
    const tabs = findAll(list, "[data-tab]");
    for (const [index, tab] of tabs.entries()) {
      tab.onclick = () => choose(tab);
      tab.onkeydown = (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        choose(tabs.at(target % tabs.length) ?? tab);
      };
    }
  }
}
