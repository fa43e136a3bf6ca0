import { gunzipSync } from "node:zlib";

/** A built file as a browser would get it, unpacked if it is a pack or a piece of the search index. */
export const unpacked = (bytes) => (bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes);

/** Every name and all the content of a built site, but for the compilers, which no page changes. */
export const siteText = (site) =>
  Object.entries(site)
    .filter(([name]) => !/-(compiler|runner)\./.test(name))
    .map(([name, bytes]) => `${name}\n${unpacked(bytes)}`)
    .join("\n");
