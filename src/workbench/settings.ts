import type { SiteSettings } from "../site/views.ts";

export const settings = JSON.parse(document.getElementById("lab-settings")?.textContent ?? "{}") as SiteSettings;

/** All of one person's Pages sites share an origin, so every key has the base path in it. */
export const STORAGE_PREFIX = `indexer-lab:${settings.base}:`;
export const LANGUAGE_KEY = `${STORAGE_PREFIX}language`;
