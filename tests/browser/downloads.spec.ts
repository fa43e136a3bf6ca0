// What is fetched and when, and what happens when a download goes wrong.
import { catalog } from "../support/catalog.ts";
import { button, codeOf, homeSample, idle, openCatalog, press, result, write } from "./support/reader.ts";
import { expect, inEachLanguage, needCSharp, test } from "./support/test.ts";
import { fileAt, total } from "./support/weight.ts";

test("an unedited TypeScript sample runs on 15 kB more, and nothing of .NET", async ({ page, server }) => {
  const pane = await homeSample(page, "typescript");
  await expect(await press(pane, "Run")).toContainText("as expected");
  expect(total(server.requests.filter((url) => url.includes("/_lab/")))).toBeLessThanOrEqual(15_000);
  await write(pane, "console.log(6 * 7);");
  await expect(await press(pane, "Run")).toContainText("42");
  expect(server.requests.join()).not.toContain("csharp");
});

test("C# runs unedited on 2.9 MB without its compiler, and is checked on 6 MB with no file twice", async ({
  page,
  server,
}) => {
  needCSharp();
  const pane = await openCatalog(page, "csharp");
  await expect(await press(pane, "Run reference")).toContainText("as expected");
  expect(server.requests.join()).not.toContain("compiler");
  expect(total(server.requests)).toBeLessThanOrEqual(2_900_000);

  await write(pane, catalog.code.csharp.reference);
  await expect.poll(() => server.requests.join()).toContain("csharp-compiler");
  await expect(await press(pane, "Check")).toContainText("Solved!");
  expect(total(server.requests)).toBeLessThanOrEqual(6_000_000);
  expect(server.requests).toEqual([...new Set(server.requests)]);
});

test("a sample that brings the libraries for dynamic also runs unedited on 3.5 MB", async ({ page, server }) => {
  needCSharp();
  await page.goto("lessons/indexed-properties/");
  const pane = page.locator("lab-sample[data-language=csharp]", { hasText: "public dynamic" });
  await expect((await press(pane, "Run")).locator(".output")).toBeVisible();
  expect(server.requests.join()).not.toContain("compiler");
  expect(total(server.requests)).toBeLessThanOrEqual(3_500_000);
});

/** Sends half of each matching file, and hands over the open response. */
function sendHalf(server, name, then = (response) => response) {
  server.intercept = ({ url }, response) => {
    if (!url.includes(name)) return false;
    const bytes = fileAt(url);
    response.writeHead(200, { "Content-Length": bytes.length });
    response.write(bytes.subarray(0, bytes.length / 2), () => then(response));
    return true;
  };
}

inEachLanguage(({ id }) => {
  for (const part of ["editor", `${id}-runner`, `${id}-compiler`]) {
    test(`a cut download of ${part} says so, and can be tried again`, async ({ page, server }) => {
      server.tolerate = /Failed to load resource/;
      sendHalf(server, `/_lab/${part}.`, (response) => response.destroy());
      const pane = await openCatalog(page, id);
      await expect(await press(pane, part === "editor" ? "Edit" : "Check")).toContainText("The download failed.");
      server.intercept = undefined;
      await button(pane, "Try again").click();
      if (part === "editor") await expect(pane.getByRole("textbox")).toBeFocused();
      else await expect(result(pane)).toContainText("0 of 11 checks passed");
    });
  }

  test("the first load shows real progress, and can be cancelled and begun again", async ({ page, server }) => {
    const pane = await openCatalog(page, id);
    let isCancelled = false;
    sendHalf(server, "-compiler.", (response) => response.on("close", () => (isCancelled = true)));
    await button(pane, "Check").click();
    await expect(pane.locator(".waiting")).toHaveText(/Downloading (?!0\.0)\d\.\d of \d\.\d MB/);
    expect(await pane.getByRole("progressbar").evaluate(({ value }) => value)).toBeLessThan(1);
    await button(pane, "Stop").click();
    await idle(pane);
    await expect(result(pane)).toHaveText("Stopped.");
    await expect.poll(() => isCancelled).toBe(true);
    server.intercept = undefined;
    await expect(await press(pane, "Check")).toContainText("0 of 11 checks passed");
  });
});

test("a tab left open across a deployment asks for a reload, and keeps the work", async ({ page, server }) => {
  server.tolerate = /404/;
  server.intercept = ({ url }, response) => url.includes("-compiler.") && response.writeHead(404).end();
  const pane = await openCatalog(page, "typescript");
  await write(pane, catalog.code.typescript.reference);
  await expect(await press(pane, "Check")).toContainText("The course has been updated");
  server.intercept = undefined;
  await Promise.all([page.waitForEvent("load"), button(pane, "Reload").click()]);
  expect(await codeOf(pane)).toBe(catalog.code.typescript.reference);
  await expect(await press(pane, "Check")).toContainText("Solved!");
});

test("a later page takes the packs of C# from Cache Storage, and not from the HTTP cache", async ({ page, server }) => {
  needCSharp();
  await page.route("**/*", (route) => route.continue());
  for (const fetched of [2, 0]) {
    await expect(await press(await openCatalog(page, "csharp"), "Check")).toContainText("0 of 11 checks passed");
    const requests = server.requests.splice(0);
    expect(requests.filter((url) => /csharp-(runner|compiler)/.test(url))).toHaveLength(fetched);
    if (fetched === 0) expect(total(requests)).toBeLessThan(400_000);
  }
});
