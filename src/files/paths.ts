import { join, sep } from "node:path";

export const packageRoot: string = join(import.meta.dirname, "..", "..");

/**
 * Caches and scratch space. Vite does not watch inside node_modules, so an installed copy works
 * beside that folder, where the dependencies still resolve.
 */
export const workRoot: string = join(packageRoot.split(`${sep}node_modules${sep}`)[0] ?? packageRoot, ".indexer-lab");

/** As Vite writes a path on every system. */
export const withSlashes = (path: string): string => path.replaceAll(sep, "/");

export const sourcePath = (path: string): string => withSlashes(join(packageRoot, "src", path));
