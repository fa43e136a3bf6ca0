import { listen, LOOPBACK, staticHandler } from "../site/server.ts";
import { buildDraft } from "./build.ts";
import type { ContentOptions } from "./content-folder.ts";

export async function start(options: ContentOptions & { port?: number }): Promise<void> {
  // A port that is taken is better heard of before the build than after it.
  (await listen(options.port)).server.close();
  const { folder } = await buildDraft(options);
  const { server, port } = await listen(options.port);
  server.on("request", staticHandler(folder, "/"));
  console.log(`The course is at http://${LOOPBACK}:${port}/ (Ctrl+C stops it)`);
}
