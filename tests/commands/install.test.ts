// The package away from its checkout, in a path with a space and an accent, on the machine's own Node.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packageRoot, workRoot } from "../../src/paths.ts";
import { MACHINE_PATH, run, scratch, writeFiles } from "../support/course.ts";
import { serve } from "../support/serving.ts";
import { SMALL_COURSE } from "../support/small-course.ts";

const INSTALL = "npm install --prefer-offline --no-audit --no-fund";
// What has been verified once need not be again.
const env = { PATH: MACHINE_PATH, INDEXER_LAB_CACHE: join(workRoot, "results") };

async function shell(command, cwd, more = {}) {
  const { code, stdout, stderr } = await run(command, [], { cwd, shell: true, env: { ...env, ...more } });
  expect(code, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

function reuseCompilers(folder) {
  for (const name of readdirSync(workRoot).filter((found) => /^(dotnet|packs)-/.test(found)))
    cpSync(join(workRoot, name), join(folder, ".indexer-lab", name), { recursive: true });
}

async function install(source) {
  const folder = writeFiles(join(scratch(), "mes cours é"), { "package.json": "{}" });
  await shell(`${INSTALL} "${source}"`, folder);
  reuseCompilers(folder);
  return folder;
}

test("from a tarball, start serves the bundled course, and init makes one that the workflow can build", async () => {
  const packed = scratch();
  const cwd = await install(join(packed, await shell(`npm pack --silent "${packageRoot}"`, packed)));
  const { get } = await serve("start", {
    cwd,
    env,
    node: "node",
    script: "node_modules/indexer-lab/scripts/indexer-lab.mjs",
  });
  expect(await get("exercises/lru-cache/")).toContain("Show answer");

  await shell("npx indexer-lab init my-course", cwd);
  const course = join(scratch(), "pushed");
  cpSync(join(cwd, "my-course"), course, { recursive: true });
  await shell(INSTALL, course);
  reuseCompilers(course);
  const { steps } = parse(readFileSync(join(course, ".github/workflows/pages.yml"), "utf8")).jobs.build;
  await shell(steps.find(({ name }) => name === "Verify and build").run, course, {
    ORIGIN: "https://name.github.io",
    BASE_PATH: "/My.Course",
  });
  const home = readFileSync(join(course, steps.at(-1).with.path, "index.html"), "utf8");
  expect(home).toContain('href="https://name.github.io/My.Course/"');
});

test("from a git address, build works, and init depends on that address", async () => {
  const repository = scratch();
  for (const path of ["package.json", ...JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")).files])
    cpSync(join(packageRoot, path.replace("/*.md", "")), join(repository, path.replace("/*.md", "")), {
      recursive: true,
    });
  await shell(
    "git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm test",
    repository,
  );
  const address = `git+${pathToFileURL(repository)}`;
  const cwd = writeFiles(await install(address), SMALL_COURSE);
  await shell("npx indexer-lab build && npx indexer-lab init my-course", cwd);
  expect(existsSync(join(cwd, "dist/exercises/tally/index.html"))).toBe(true);
  expect(JSON.parse(readFileSync(join(cwd, "my-course/package.json"), "utf8")).dependencies["indexer-lab"]).toContain(
    address,
  );
});
