// A small course that is deployed again and again, to a host that sends GitHub Pages' max-age and can fail.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hash } from "../../../src/files/hash.ts";
import { bundleOffline, writeOfflineFiles } from "../../../src/integration/offline.ts";
import { compressPack } from "../../../src/languages/node/pack-files.ts";
import { bundle } from "../../../src/languages/node/bundle.ts";
import { staticHandler } from "../../../src/site/server.ts";
import { lab, scratch } from "../../support/course.ts";
import { editFile, SMALL_COURSE } from "../../support/small-course.ts";
import { changeHeaders, expect, siteFolder, test as base } from "./test.ts";

export const ODD_NAME = "week 1 #é 100%.txt";

async function build(name, ...args) {
  const cwd = scratch({
    ...SMALL_COURSE,
    "content/course.yaml": "title: Small\ndescription: A small course.\nlanguages: [typescript]\n",
    [`public/${ODD_NAME}`]: "Read lesson 1.",
    "public/notes.txt": "One\r\nTwo\r\n",
    "public/CNAME": "school.example",
  });
  const { code, stderr } = await lab(["build", "--out", siteFolder(name), "--base", "course", ...args], { cwd });
  if (code !== 0) throw new Error(stderr);
}

/** As after an upgrade of the package: the editor's pack has other bytes, and so another name. */
async function upgrade(from, to) {
  cpSync(from, to, { recursive: true });
  const old = readdirSync(join(to, "_lab")).find((name) => name.startsWith("editor."));
  const editor = await bundle(new URL("../../../src/workbench/editor/editor.ts", import.meta.url), { format: "esm" });
  const pack = await compressPack({ "module.js": editor, news: Buffer.from("Upgraded.") });
  const name = `editor.${hash(pack)}.bin`;
  rmSync(join(to, "_lab", old));
  writeFileSync(join(to, "_lab", name), pack);
  for (const path of readdirSync(to, { recursive: true }))
    if (path.endsWith(".html")) editFile(join(to, path), old, name);
  writeOfflineFiles(to, "/course/", await bundleOffline());
}

/** The first worker to ask builds them, and any other waits. */
async function buildDeployments() {
  const done = join(siteFolder("deployments"), "done");
  if (mkdirSync(siteFolder("deployments"), { recursive: true })) {
    await Promise.all([build("released"), build("withdrawn", "--answers", "warm-up")]);
    await upgrade(siteFolder("released"), siteFolder("upgraded"));
    writeFileSync(done, "");
  }
  await expect.poll(() => existsSync(done), { timeout: 240_000 }).toBe(true);
}

export const test = base.extend({
  host: [
    async ({ server, context, page }, use) => {
      await buildDeployments();
      const devtools = await context.newCDPSession(page);
      const host = {
        deployed: "released",
        /** Like the server's `intercept`. */
        fault: undefined,
        /** The bytes of the bodies sent. */
        sent: 0,
        /** As when ten minutes have passed, and a deploy has changed every file's tag. */
        expire: () => devtools.send("Network.clearBrowserCache"),
        limitStorage: (quotaSize) =>
          devtools.send("Storage.overrideQuotaForOrigin", { origin: server.origin, quotaSize }),
        async disconnect(fault = (request) => request.socket.destroy()) {
          server.tolerate = /Failed to load resource|fetching the script|^(404|503) /;
          host.fault = fault;
          await host.expire();
        },
      };
      server.intercept = (request, response) => {
        if (host.fault?.(request, response)) return true;
        if (!request.url.startsWith("/course/")) return false;
        changeHeaders(response, (headers) => {
          host.sent += headers["Content-Length"] ?? 0;
          return { ...headers, "Cache-Control": "max-age=600" };
        });
        staticHandler(siteFolder(host.deployed), "/course/")(request, response);
        return true;
      };
      await use(host);
    },
    { auto: true },
  ],
});

export const listOf = (site) => JSON.parse(readFileSync(join(siteFolder(site), "offline-files.json"), "utf8"));
