import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { siteFolder } from "./test.ts";

export const fileAt = (url) =>
  readFileSync(join(siteFolder("full"), url.replace("/course/", "").replace(/(^|\/)$/, "/index.html")));
export const gzipped = (bytes) => gzipSync(bytes).length;
export const total = (urls) => urls.reduce((sum, url) => sum + gzipped(fileAt(url)), 0);
