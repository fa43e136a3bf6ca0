// The folder that `init` made in format 1, less the package's tarball. It is never edited.
import { readFileSync } from "node:fs";
import { writeFiles } from "./course.ts";

export const RELEASED = JSON.parse(readFileSync(new URL("../fixtures/format-1-course.json", import.meta.url), "utf8"));

export const releasedFolder = (folder) => writeFiles(folder, RELEASED);
