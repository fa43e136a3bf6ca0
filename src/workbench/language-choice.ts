// The tabs of every sample and the choice in the header, which all say the same.
import { findAll } from "./dom.ts";
import { ALONE_KEY, LANGUAGE_KEY, remember } from "./settings.ts";

const root = document.documentElement;
const selects = [...document.querySelectorAll<HTMLSelectElement>(".language-choice select")];

/** Within one sample, this overrides the choice for the page. */
function showIn(scope: ParentNode, language: string | undefined): void {
  for (const tab of findAll(scope, "[data-tab]")) {
    tab.ariaSelected = String(tab.dataset.tab === language);
    tab.tabIndex = tab.dataset.tab === language ? 0 : -1;
  }
  for (const pane of findAll(scope, ".tabs ~ .pane"))
    pane.style.setProperty(
      "--unchosen",
      scope === document ? null : pane.dataset.language === language ? "block" : "none",
    );
}

function markChosen(): void {
  showIn(document, root.dataset.language);
  for (const select of selects) select.value = root.hasAttribute("data-alone") ? (root.dataset.language ?? "") : "";
}

/** For this page only. */
export function showLanguage(language: string): void {
  root.dataset.language = language;
  markChosen();
  dispatchEvent(new Event("lab-language"));
}

function choose(language: string): void {
  showLanguage(language);
  remember(LANGUAGE_KEY, language);
}

function chooseTab(tab: HTMLElement): void {
  const { top } = tab.getBoundingClientRect();
  const sample = root.hasAttribute("data-alone") && tab.closest(".sample");
  // A reader who has chosen one language only wants a look at the other.
  if (sample) {
    showIn(sample, tab.dataset.tab);
    dispatchEvent(new Event("lab-language"));
  } else choose(tab.dataset.tab ?? "");
  tab.focus({ preventScroll: true });
  // Every sample above has changed its height too.
  scrollBy(0, tab.getBoundingClientRect().top - top);
}

export function setUpLanguageChoice(): void {
  markChosen();
  for (const select of selects) {
    select.onchange = () => {
      root.toggleAttribute("data-alone", select.value !== "");
      remember(ALONE_KEY, select.value && "yes");
      choose(select.value || (root.dataset.language ?? ""));
    };
  }
  for (const list of findAll(document, ".frame > .tabs")) {
    const tabs = findAll(list, "[data-tab]");
    for (const [index, tab] of tabs.entries()) {
      tab.onclick = () => chooseTab(tab);
      tab.onkeydown = (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        chooseTab(tabs.at(target % tabs.length) ?? tab);
      };
    }
  }
}
