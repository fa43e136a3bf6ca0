// A new browser process, and opening and starting a language's packs, cost more than the rest of most tests.
// So one tab starts each language once, and opens a tab for each test, which shares its process and borrows its workers.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { languages } from "../../../src/languages/index.ts";
import { bundle } from "../../../src/languages/node/bundle.ts";
import { toolchains } from "../../../src/languages/node/engines.ts";
import { staticHandler } from "../../../src/site/server.ts";

/** Runs in a test's tab. The server still hears each request for a language's pack, but the page gets a stand-in. */
function borrowWorkers() {
  if (!window.opener) return;
  const fetchReally = window.fetch;
  window.fetch = async (address, options) => {
    const id = /\/_lab\/(\w+)-(runner|compiler)\./.exec(address)?.[1];
    if (!id) return fetchReally(address, options);
    const head = await fetchReally(address, { ...options, method: "HEAD" });
    return head.ok ? new Response(await window.opener.standInPack(id)) : head;
  };
  // In a sandbox, the stand-in's frame could not reach the first tab.
  HTMLIFrameElement.prototype.setAttribute = () => {};
}

async function forgetVisits() {
  localStorage.clear();
  for (const name of await caches.keys()) await caches.delete(name);
}

/** `server` must be between tests, since this answers its requests for a moment. */
export async function openFirstTab(context, server, site, base) {
  const serve = staticHandler(site, base);
  server.on("request", serve);
  await context.addInitScript(borrowWorkers);
  const first = await context.newPage();
  await first.goto("licences.txt");
  const script = await bundle(new URL("first-tab-page.ts", import.meta.url));
  await first.addScriptTag({ content: new TextDecoder().decode(script) });
  const packs = readdirSync(join(site, "_lab"));
  for (const { id } of languages) {
    const [runner, compiler] = ["runner", "compiler"].map((role) =>
      packs.find((name) => name.startsWith(`${id}-${role}.`)),
    );
    const addresses = { runner: `_lab/${runner}`, compiler: `_lab/${compiler}` };
    if (runner) await first.evaluate((args) => window.install(...args), [id, addresses, toolchains[id].staysInRuntime]);
  }
  server.off("request", serve);

  return {
    context,
    /** With empty storage. */
    async openTab(baseURL) {
      await first.evaluate(forgetVisits);
      const [tab] = await Promise.all([first.waitForEvent("popup"), first.evaluate(() => void open())]);
      // The context's own base is that of the full edition.
      const goto = tab.goto.bind(tab);
      tab.goto = (address, options) => goto(new URL(address, baseURL).href, options);
      return tab;
    },
    async closeOthers() {
      await Promise.all(context.pages().map((page) => page === first || page.close()));
      await first.evaluate(() => window.endRuns());
    },
  };
}
