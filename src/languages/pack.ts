// A pack file is gzip around: a line of JSON with each file's name and length, then their bytes.
// One file means one request with an exact size, whatever the host does or does not compress.
import type { Pack } from "./protocol.ts";

export function joinPack(pack: Pack): Blob {
  const index = Object.entries(pack).map(([name, bytes]) => [name, bytes.length]);
  return new Blob([JSON.stringify(index), "\n", ...Object.values(pack)]);
}

/** Rejects if the stream is cut short or damaged. */
export async function openPack(gzipped: ReadableStream<BufferSource>): Promise<Pack> {
  const plain = gzipped.pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(plain).arrayBuffer());
  let offset = bytes.indexOf(10) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset))) as [string, number][];
  return Object.fromEntries(index.map(([name, length]) => [name, bytes.subarray(offset, (offset += length))]));
}
