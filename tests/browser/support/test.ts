// Gives each test a server, and fails it on a console error, a 404 or a request to another origin.
import { test as base, expect } from "@playwright/test";
import { join } from "node:path";
import { listen, LOOPBACK, staticHandler } from "../../../src/site/server.ts";
import { languages } from "../../../src/languages/index.ts";
import { hasCSharp } from "../../support/course.ts";
import { serveAxe } from "./accessible.ts";
import { openFirstTab } from "./first-tab.ts";

export { expect };

const BASES = { full: "/course/", classroom: "/My.Course/", "no-sdk": "/" };
export const siteFolder = (edition) => join(process.env.TEST_SITES, edition);

export const test = base.extend({
  edition: ["full", { option: true }],
  /** What a test takes from the first tab: "workers", "compilers" or "nothing". See first-tab.ts. */
  borrows: ["nothing", { option: true }],

  listener: [
    async ({}, use) => {
      const { server, port } = await listen(0);
      await use({ server, origin: `http://${LOOPBACK}:${port}` });
      server.closeAllConnections();
      server.close();
    },
    { scope: "worker" },
  ],

  firstTab: [
    async ({ browser, listener: { server, origin } }, use, { project }) => {
      const { viewport, permissions } = project.use;
      await using context = await browser.newContext({ viewport, permissions, baseURL: origin + BASES.full });
      await use(await openFirstTab(context, server, siteFolder("full"), BASES.full));
    },
    // Before any test has the listener.
    { scope: "worker", auto: true },
  ],

  async server({ listener: { server, origin }, borrows }, use) {
    const handlers = Object.entries(BASES).map(([name, path]) => [path, staticHandler(siteFolder(name), path)]);
    const state = {
      origin,
      requests: [],
      /** Answers a request in place of the site, and then gives true. */
      intercept: undefined,
      /** The faults that a test causes on purpose. */
      tolerate: /$^/,
    };
    server.on("request", (request, response) => {
      if (serveAxe(request, response)) return;
      state.requests.push(request.url);
      if (state.intercept?.(request, response)) return;
      if (borrows === "workers") {
        delete request.headers["accept-encoding"];
        // Or the server would not hear a later test in the same browser context ask for it.
        if (request.url.includes("/_lab/"))
          changeHeaders(response, (headers) => ({ ...headers, "Cache-Control": "no-store" }));
      }
      handlers.find(([path]) => `${request.url}/`.startsWith(path))[1](request, response);
    });
    await use(state);
    server.closeAllConnections();
    server.removeAllListeners("request");
  },

  baseURL: ({ server, edition }, use) => use(server.origin + BASES[edition]),

  async context({ browser, firstTab, borrows, server }, use) {
    const context = borrows === "workers" ? firstTab.context : await browser.newContext();
    if (borrows === "compilers") await firstTab.lendCompilers(context);
    const faults = [];
    const listeners = Object.entries({
      console: (message) => message.type() === "error" && faults.push(`console: ${message.text()}`),
      weberror: (error) => faults.push(`uncaught: ${error.error()}`),
      response: (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
      request(request) {
        if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(`${server.origin}/`))
          faults.push(`another origin: ${request.url()}`);
      },
    });
    for (const [event, listener] of listeners) context.on(event, listener);
    await use(context);
    for (const [event, listener] of listeners) context.off(event, listener);
    await (borrows === "workers" ? firstTab.closeOthers() : context.close());
    expect(faults.filter((fault) => !server.tolerate.test(fault))).toEqual([]);
  },

  async page({ context, firstTab, borrows, viewport, baseURL }, use) {
    const page = await (borrows === "workers" ? firstTab.openTab(baseURL) : context.newPage());
    await page.setViewportSize(viewport);
    await use(page);
  },
});

export function changeHeaders(response, change) {
  const writeHead = response.writeHead.bind(response);
  response.writeHead = (status, headers = {}) => writeHead(status, change(headers));
}

/** For a tab that borrows no compiler, in a test that needs none. Their downloads never end. */
export function holdBackCompilers(server) {
  server.intercept = ({ method, url }) => method === "GET" && url.includes("-compiler.");
}

export const needCSharp = () => test.skip(!hasCSharp, "The .NET 10 SDK is not installed.");

export function inEachLanguage(define) {
  for (const language of languages) {
    test.describe(language.label, () => {
      if (language.id === "csharp") needCSharp();
      define(language);
    });
  }
}
