import { dev as astroDev } from "astro";
import { watch } from "node:fs";
import type { Course } from "../course/course.ts";
import { collectProblems, formatProblems } from "../course/problem.ts";
import { readCourse } from "../course/read.ts";
import { placeIn } from "../course/source.ts";
import { prepareEngines } from "../languages/node/engines.ts";
import { scratchFolder } from "../scratch-folder.ts";
import { addTools, Assets } from "../site/assets.ts";
import { astroConfig } from "../site/astro-config.ts";
import { sidebar } from "../site/navigation.ts";
import { listen, LOOPBACK } from "../site/server.ts";
import { stageFiles, writeStage, type Files } from "../site/stage.ts";
import { createExecutors, verifyCourse } from "../verify/verify.ts";
import { ownContent, type ContentOptions } from "./content-folder.ts";
import { count, log, progress } from "./terminal.ts";

// An editor's save is often several writes.
const SETTLE_MS = 100;

export async function dev(options: ContentOptions & { port?: number }): Promise<void> {
  const content = ownContent(options);
  // Whatever the shell says: some other values turn off live reload.
  process.env.NODE_ENV = "development";
  const { server: probe, port } = await listen(options.port);
  probe.close();
  const engines = await prepareEngines(log);
  const executors = createExecutors(engines);
  const assets = new Assets("/");
  const tools = await addTools(assets, engines);
  const root = scratchFolder("dev");

  async function verify(): Promise<{ course: Course; files: Files }> {
    const { problems, report } = collectProblems();
    const course = readCourse(content, report);
    const unreadable = new Set(problems.map(({ file }) => file));
    const verified = await verifyCourse(course, executors, report, progress("Verifying"));
    const lines = formatProblems(problems);
    const files = stageFiles(
      { course, verified, assets, edition: course.answers, runnable: (id) => id in engines },
      { lines, isUnreadable: (page) => unreadable.has(placeIn(page.source).file) },
    );
    log([...lines, `Verified the content: ${count(lines.length, "problem")}.`].join("\n"));
    return { course, files };
  }

  let staged: Files | undefined;
  let running: { outline: string; stop: () => Promise<void> } | undefined;
  async function update(): Promise<void> {
    const { course, files } = await verify();
    // These are part of Astro's configuration, which it reads only as it starts.
    const outline = JSON.stringify([course.title, course.description, sidebar(course)]);
    if (outline !== running?.outline) {
      // Before the files change, or it would be stopped half-way through reading them, and print errors.
      await running?.stop();
      running = undefined;
    }
    await writeStage(root, files, staged);
    staged = files;
    if (running) return;
    const config = await astroConfig(root, course, { base: "/", title: course.title, ...tools });
    const server = await astroDev({ ...config, server: { host: LOOPBACK, port } });
    running = { outline, stop: () => server.stop() };
  }

  let queue = update();
  let timer: NodeJS.Timeout | undefined;
  watch(content, { recursive: true }, () => {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(update).catch((error: Error) => log(error.message))), SETTLE_MS);
  }).on("error", (error) => log(error.message));
  await queue;
  console.log(`The course is at http://${LOOPBACK}:${port}/ and follows your edits (Ctrl+C stops it)`);
}
