import { answerRequest } from "../languages/answer.ts";
import type { CompileRequest, Diagnostic, RunResult } from "../languages/protocol.ts";
import { countPassed, mismatches, outcomes } from "../languages/verdict.ts";
import type { ExerciseData } from "../site/views.ts";
import type { CodeArea } from "./code-area.ts";
import { button, find, saveFile } from "./dom.ts";
import { loadModule, loadPack } from "./downloads.ts";
import { Pane } from "./pane.ts";
import { caption, checkResult, diagnosticList, group, message, runResult } from "./results.ts";
import { Draft } from "./saved/draft.ts";
import { exportWork } from "./saved/saved-work.ts";
import { store } from "./saved/browser-store.ts";
import { settings } from "./settings.ts";
import type * as ZipModule from "./zip.ts";

type Part = "demo" | "checks";

export class ExercisePane extends Pane<ExerciseData> {
  readonly #area = this.files[0] as CodeArea;
  readonly #draft = new Draft(store, { exercise: this.view.slug, language: this.language.id }, this.#area.original);

  override connectedCallback(): void {
    this.#area.text = this.#draft.code;
    super.connectedCallback();
    store.subscribe(() => {
      if (this.#draft.follow()) this.#area.text = this.#draft.code;
      this.refresh();
    });
    this.warmUpInView(this.view.reference);
    this.on("check", () => this.submit());
    this.on("run", () => this.#try("demo", (run) => runResult("The demo's output", run, this.link, this.view.output)));
    this.on("reference", () => this.#runReference());
    this.on("reset", () => this.#restore(() => this.#draft.reset()));
    this.on("answer", () => this.#toggleAnswer());
    this.on("download", () => this.#download());
    this.#area.element.addEventListener("click", ({ clientX: x, clientY: y }) => {
      if (!this.#area.editor && getSelection()?.isCollapsed) this.edit(() => this.#area.editor?.focus({ x, y }));
    });
  }

  protected request(part: Part = "checks"): CompileRequest {
    return answerRequest(this.language.extension, this.#area.text, { name: part, text: this.view[part] });
  }

  protected save(): void {
    this.#draft.save(this.#area.text);
  }

  protected submit(): void {
    this.#try("checks", (run) => {
      const results = outcomes(this.view.checkNames, run);
      if (countPassed(results) === results.length) this.#draft.markSolved();
      return checkResult(results, run, this.link);
    });
  }

  protected override refresh(): void {
    super.refresh();
    const draft = this.#draft;
    const act = (label: string, change: () => void): HTMLElement => button(label, () => this.#restore(change));
    const dismiss = act("Dismiss", () => draft.forgetPrevious());
    this.notify(
      "previous",
      draft.previousCause,
      act("Undo", () => draft.undo()),
      dismiss,
    );
    this.notify(
      "starter",
      draft.hasNewStarter && "This exercise's starter has changed since you began. Your code is as you left it.",
      act("Use the new starter", () => draft.reset()),
      act("Keep my code", () => draft.keepCode()),
    );
    this.notify("storage", store.trouble, button("Export work", exportWork));
  }

  #restore(change: () => void): void {
    this.replace(() => {
      change();
      this.#area.text = this.#draft.code;
    });
  }

  #try(part: Part, present: (run: RunResult) => Node): void {
    this.save();
    void this.perform(async (task, engine) => {
      const { program, diagnostics } = await this.compile(task, engine, this.request(part));
      return program ? present(await this.run(task, engine, program)) : this.#errors(diagnostics);
    });
  }

  #errors(diagnostics: Diagnostic[]): Node {
    const lacking = mismatches(diagnostics, this.#area.name);
    if (lacking.length === 0)
      return group(caption("Nothing ran: fix these errors first."), diagnosticList(diagnostics, this.link, 10));
    return group(
      caption("Nothing ran: keep the starter's names and signatures."),
      ...lacking.map((text) => message("error", text)),
    );
  }

  #runReference(): void {
    const { reference, output } = this.view;
    if (!reference) return;
    void this.perform(async (task, engine) =>
      runResult("The reference's output", await this.runPrebuilt(task, engine, reference), () => undefined, output),
    );
  }

  #toggleAnswer(): void {
    const answer = find<HTMLDetailsElement>(document, `.answer[data-language="${this.language.id}"]`);
    answer.open = !answer.open;
    find(this, '[data-action="answer"]').textContent = answer.open ? "Hide answer" : "Show answer";
    if (answer.open) find(answer, ".pane").focus();
  }

  #download(): void {
    const { id, extension } = this.language;
    const assets = [settings.modules.zip, settings.projectKits[id]] as const;
    void this.activity.start(async (task) => {
      const loading = Promise.all([loadModule<typeof ZipModule>(assets[0]), loadPack(assets[1])]);
      const [{ zipProject }, kit] = await task.wait("Packing", loading, [...assets]);
      const files = {
        [this.#area.name]: this.#area.text,
        [`demo.${extension}`]: this.view.demo,
        [`checks.${extension}`]: this.view.checks,
      };
      saveFile(`${this.view.slug}-${id}.zip`, zipProject(kit, files));
    });
  }
}
