// Serves files from memory, gzipped, over one link of limited speed, and counts what it sends.
import { lookup } from "mrmime";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { listen, LOOPBACK } from "../src/site/server.ts";

export type Files = Record<string, Uint8Array>;

export interface Link {
  origin: string;
  bitsPerSecond: number;
  sent: { url: string; bytes: number }[];
  /** Adds files, or replaces them. */
  deploy(files: Files): void;
  close(): void;
}

export const bytesSent = ({ sent }: Link, pattern = /./): number =>
  sent.reduce((sum, { url, bytes }) => sum + (pattern.test(url) ? bytes : 0), 0);

const CHUNK = 32_000;

export async function serve(files: Files): Promise<Link> {
  const bodies = new Map<string, Uint8Array>();
  const { server, port } = await listen(0);
  const link: Link = {
    origin: `http://${LOOPBACK}:${port}`,
    bitsPerSecond: Infinity,
    sent: [],
    deploy(added) {
      // Our own packs are compressed already.
      for (const [path, bytes] of Object.entries(added))
        bodies.set(path, path.endsWith(".bin") ? bytes : gzipSync(bytes));
    },
    close: () => void server.close(),
  };
  link.deploy(files);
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
