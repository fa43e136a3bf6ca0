// The home page's Save for offline. It is bundled apart and inlined there, so it costs other pages nothing.
import { find, findAll } from "../dom.ts";
import { remove, save, survey, WrongFile } from "./copy.ts";

/** The build puts this before the bundle. */
declare const SITE_BYTES: number;

const UNAVAILABLE =
  "This browser cannot save the course. That needs an https address, and storage that is not blocked.";

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

function explain(error: unknown): string {
  if (error instanceof WrongFile)
    return `${error.message} did not arrive as it was built. The course may be being updated: try again in a few minutes.`;
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError") return "This browser's storage is full. Free some space, and try again.";
  return name === "SecurityError" ? UNAVAILABLE : "The download failed. Check your connection, and try again.";
}

class OfflineControl extends HTMLElement {
  #saving: AbortController | undefined;
  /** Counts changes of state, so that a slow survey cannot overwrite a later one. */
  #turn = 0;

  connectedCallback(): void {
    find(this, '[data-action="save"]').onclick = () => this.#save();
    find(this, '[data-action="stop"]').onclick = () => this.#saving?.abort();
    find(this, '[data-action="remove"]').onclick = () => this.#remove();
    // An update, an eviction or another tab may have changed the copy.
    const lookAgain = (): unknown => this.#saving ?? (document.hidden || this.#refresh());
    document.addEventListener("visibilitychange", lookAgain);
    navigator.serviceWorker?.addEventListener("controllerchange", lookAgain);
    void this.#refresh();
  }

  async #save(): Promise<void> {
    const { signal } = (this.#saving = new AbortController());
    const progress = find<HTMLProgressElement>(this, "progress");
    progress.removeAttribute("value");
    this.#show("saving", ["stop"], "Saving…");
    const trouble = await save(signal, (received, total) => {
      progress.value = received / (total || 1);
      find(this, ".amount").textContent = `${megabytes(received)} of ${megabytes(total)} MB`;
    }).catch((error: unknown) => (signal.aborted ? "Stopped." : explain(error)));
    this.#saving = undefined;
    await this.#refresh(trouble ?? undefined);
  }

  async #remove(): Promise<void> {
    this.#show("removing", [], "Removing…");
    const note = await remove().then(() => "The offline copy is removed. Your work is kept.", explain);
    await this.#refresh(note);
  }

  async #refresh(note?: string): Promise<void> {
    const turn = ++this.#turn;
    const found = await survey(SITE_BYTES).catch(() => undefined);
    if (turn !== this.#turn) return;
    if (!found) return this.#show("unavailable", [], UNAVAILABLE);
    if (found.isReady) return this.#show("ready", ["remove"], "Ready offline");
    const amount = `${megabytes(Math.max(found.bytes, 1e5))} MB to download`;
    if (!found.isBegun) return this.#show("unsaved", ["save"], note ?? "", amount);
    this.#show("unsaved", ["save", "remove"], note ?? "Part of the course is not saved.", amount);
  }

  #show(state: string, actions: string[], status: string, amount = ""): void {
    this.#turn++;
    const focused = this.querySelector<HTMLElement>(":focus");
    this.dataset.state = state;
    for (const button of findAll(this, "button")) button.hidden = !actions.includes(button.dataset.action ?? "");
    find(this, "progress").hidden = state !== "saving";
    find(this, ".amount").textContent = amount;
    const line = find(this, '[role="status"]');
    if (line.textContent !== status) line.textContent = status;
    // Never to Remove, which a second press of the same key would set off.
    const next = this.querySelector<HTMLElement>('button:not([hidden], [data-action="remove"])') ?? line;
    if (focused?.hidden || focused === line) next.focus({ preventScroll: true });
  }
}

customElements.define("lab-offline", OfflineControl);
