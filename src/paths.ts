import { join, sep } from "node:path";

export const packageRoot: string = join(import.meta.dirname, "..");

/**
 * Caches and scratch space. Vite does not watch inside node_modules, so an installed copy works
 * beside that folder, where the dependencies still resolve.
 */
export const workRoot: string = join(packageRoot.split(`${sep}node_modules${sep}`)[0] ?? packageRoot, ".indexer-lab");
