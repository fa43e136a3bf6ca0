// Serves files from memory, gzipped, over one link of limited speed, and counts what it sends.
import { lookup } from "mrmime";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { listen, LOOPBACK } from "../src/site/server.ts";

export interface Link {
  origin: string;
  bitsPerSecond: number;
  sent: { url: string; bytes: number }[];
  close(): void;
}

const CHUNK = 32_000;

export async function serve(files: Record<string, Uint8Array>): Promise<Link> {
  // Our own packs are gzip already.
  const bodies = new Map(
    Object.entries(files).map(([path, bytes]) => [path, path.endsWith(".bin") ? bytes : gzipSync(bytes)]),
  );
  const { server, port } = await listen(0);
  const link: Link = {
    origin: `http://${LOOPBACK}:${port}`,
    bitsPerSecond: Infinity,
    sent: [],
    close: () => void server.close(),
  };
  let freeAt = 0;

  server.on("request", async ({ url = "" }, response) => {
    const path = url.replace(/\?.*/, "").replace(/\/$/, "/index.html").slice(1);
    const body = bodies.get(path);
    if (!body) return void response.writeHead(404).end();
    link.sent.push({ url, bytes: body.length });
    response.writeHead(200, {
      "Content-Type": lookup(path) ?? "application/octet-stream",
      "Content-Length": body.length,
      "Cache-Control": "max-age=600",
      ...(!path.endsWith(".bin") && { "Content-Encoding": "gzip" }),
    });
    for (let offset = 0; offset < body.length; offset += CHUNK) {
      const chunk = body.subarray(offset, offset + CHUNK);
      freeAt = Math.max(freeAt, performance.now()) + (chunk.length * 8000) / link.bitsPerSecond;
      if (Number.isFinite(link.bitsPerSecond)) await sleep(Math.max(0, freeAt - performance.now()));
      response.write(chunk);
    }
    response.end();
  });
  return link;
}
