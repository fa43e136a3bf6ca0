// The list of an offline copy's files, as the build writes it and as the page and the service worker read it.

export const WORKER_FILE = "offline-worker.js";
export const LIST_FILE = "offline-files.json";
/** Stands in the home page for control.ts, until the build knows the size of the whole site. */
export const CONTROL_MARK = "/* Save for offline */";

export interface SiteFile {
  /** From the site's root, and not escaped. */
  path: string;
  /** As in a script's `integrity` attribute. */
  integrity: string;
  /** As a host sends it, so compressed if it is text. */
  bytes: number;
}

export const isPack = ({ path }: SiteFile): boolean => path.startsWith("_lab/") && path.endsWith(".bin");

/** Where a file is fetched from and kept. It changes with the content, so two deployments' files never mix. */
export function addressOf(file: SiteFile, base: string): string {
  const path = file.path.split("/").map(encodeURIComponent).join("/");
  const version = isPack(file) ? "" : `?v=${encodeURIComponent(file.integrity.slice(7, 23))}`;
  return base + path.replace(/(?<=^|\/)index\.html$/, "") + version;
}
