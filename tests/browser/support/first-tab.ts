// A new browser process and new compilers cost more than the rest of most tests. So one tab starts the compilers once,
// and opens a tab for each test. That tab shares its process, and with it .NET's machine code.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { languages } from "../../../src/languages/index.ts";
import { bundle } from "../../../src/languages/node/bundle.ts";
import { staticHandler } from "../../../src/site/server.ts";

/** Runs in a test's tab. It stops each request for a compiler on its way to the frame, and lets those for runners by. */
function borrowCompilers() {
  if (!window.opener) return;
  const { get } = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, "contentWindow");
  // A page hands a frame the runner's files once, with whichever worker it asks for first.
  const unsent = new WeakMap();

  function postMessage(frame, { role, files }, origin, transfer) {
    const runner = files.runner ?? unsent.get(frame);
    unsent.set(frame, role === "compiler" ? runner : undefined);
    if (role === "runner") return get.call(frame).postMessage({ role, files: { runner } }, origin, transfer);
    const [port] = transfer;
    port.onmessage = async ({ data: [type, message] }) => {
      if (type === "ping") port.postMessage(["alive"]);
      if (type === "message") port.postMessage(["message", await window.opener.askCompiler(message)]);
    };
    port.postMessage(["message"]);
  }

  Object.defineProperty(HTMLIFrameElement.prototype, "contentWindow", {
    get() {
      return { postMessage: (...args) => postMessage(this, ...args) };
    },
  });
}

async function forgetVisits() {
  localStorage.clear();
  for (const name of await caches.keys()) await caches.delete(name);
}

/** `server` must be between tests, since this answers its requests for a moment. */
export async function openFirstTab(context, server, site, base) {
  const serve = staticHandler(site, base);
  server.on("request", serve);
  await context.addInitScript(borrowCompilers);
  const first = await context.newPage();
  await first.goto("licences.txt");
  const script = await bundle(new URL("first-tab-page.ts", import.meta.url));
  await first.addScriptTag({ content: new TextDecoder().decode(script) });
  const packs = readdirSync(join(site, "_lab"));
  for (const { id, extension } of languages) {
    const [runner, compiler] = ["runner", "compiler"].map((role) =>
      packs.find((name) => name.startsWith(`${id}-${role}.`)),
    );
    const addresses = { runner: `_lab/${runner}`, compiler: `_lab/${compiler}` };
    if (runner) await first.evaluate((args) => window.install(...args), [extension, addresses]);
  }
  server.off("request", serve);

  return {
    context,
    /** With empty storage. */
    async openTab() {
      await first.evaluate(forgetVisits);
      const [tab] = await Promise.all([first.waitForEvent("popup"), first.evaluate(() => void open())]);
      return tab;
    },
    closeOthers: () => Promise.all(context.pages().map((page) => page === first || page.close())),
  };
}
