// Runs inside the grader's blank page: the site's own runner, given its files from outside.
import { startBrowserThread } from "../languages/browser/thread.ts";
import { openPack } from "../languages/pack.ts";
import type { Program, RunResult } from "../languages/protocol.ts";
import { Runner } from "../languages/runner.ts";

const runners = new Map<string, Runner>();

const lab = {
  async install(language: string, base64: string): Promise<void> {
    const binary = atob(base64);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    const pack = await openPack(new Blob([bytes]).stream());
    runners.set(language, new Runner(() => startBrowserThread(pack)));
  },
  run: (language: string, program: Program): Promise<RunResult> => (runners.get(language) as Runner).run(program),
};

export interface SandboxWindow {
  lab: typeof lab;
}

Object.assign(globalThis, { lab });
