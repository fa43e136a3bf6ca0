import { readdirSync, statSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { Fault } from "../fault.ts";

export interface HandedIn {
  path: string;
  student: string;
  /** It was named in the command, and not found in a folder. */
  isNamed: boolean;
  /** Why it is not to be opened. */
  refusal?: string;
}

// In this exact case, since Bin is also a name.
const BUILD_FOLDERS = ["bin", "obj", "node_modules", "__MACOSX"];
// What tools and systems leave among a student's files.
const NOT_WORK =
  /^(\..*|thumbs\.db|desktop\.ini|.*\.(csproj|slnx?|props|user|d\.ts)|package(-lock)?\.json|tsconfig\.json|launchSettings\.json)$/i;

export function findFiles(paths: string[]): HandedIn[] {
  const found = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats)
      throw new Fault(
        `There is no file or folder ${resolve(path)}. Check its spelling, and put quotes around a name with spaces.`,
        2,
      );
    return stats.isDirectory() ? walk(path) : { path, student: parse(path).name, isNamed: true };
  });
  return [...new Map(found.map((file) => [resolve(file.path), file])).values()];
}

function walk(folder: string, owner?: string): HandedIn[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const refusal = `The folder cannot be opened (${(error as Error).message}). Check its permissions.`;
    return [{ path: folder, student: owner ?? parse(folder).base, isNamed: false, refusal }];
  }
  return entries
    .filter(({ name }) => !BUILD_FOLDERS.includes(name) && !NOT_WORK.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .flatMap((entry): HandedIn[] => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return walkStudent(path, owner, entry.name);
      const file = { path, student: owner ?? parse(entry.name).name, isNamed: false };
      // A link could point at one of the instructor's own files.
      return [
        entry.isFile()
          ? file
          : { ...file, refusal: "This is a link or a device, not a file. Put the file itself here." },
      ];
    });
}

/** A student whose folder has nothing to grade still gets a row, so that nobody goes missing. */
function walkStudent(path: string, owner: string | undefined, name: string): HandedIn[] {
  const found = walk(path, owner ?? name);
  if (owner || found.length > 0) return found;
  return [
    { path, student: name, isNamed: false, refusal: "The folder has nothing to grade. Ask for the .cs or .ts file." },
  ];
}
