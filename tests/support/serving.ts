import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { bin } from "./course.ts";

/** Runs `start` or `dev` on a free port until the test ends. */
export function serve(command, { script = bin, node = process.execPath, cwd, env = {}, args = [] }) {
  // Astro's dev server serves no pages if it believes that it is inside Vitest.
  const child = spawn(node, [script, command, "--port", "0", ...args], {
    cwd,
    env: { ...process.env, VITEST: "", ...env },
  });
  const exited = once(child, "exit");
  onTestFinished(() => (child.kill(), exited));
  let printed = "";
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec((printed += text)) ?? [];
        const get = (route = "") => fetch(address + route).then((response) => response.text(), String);
        if (address) resolve({ get, printed: () => printed });
      });
    }
    exited.then(() => reject(new Error(printed)));
  });
}
