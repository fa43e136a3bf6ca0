import { docsSchema } from "@astrojs/starlight/schema";
import type { Loader } from "astro/loaders";
import { defineCollection } from "astro:content";
import entries from "virtual:indexer-lab/entries";

/** The pages of `content/`, which the integration has read and verified. */
const loader: Loader = {
  name: "indexer-lab",
  async load({ store, parseData }) {
    store.clear();
    for (const { id, filePath, data } of entries) {
      // A date has come through JSON as text.
      const dated = typeof data.lastUpdated === "string" ? { ...data, lastUpdated: new Date(data.lastUpdated) } : data;
      store.set({ id, filePath, data: await parseData({ id, data: dated }), deferredRender: true });
    }
  },
};

export const collections = { docs: defineCollection({ loader, schema: docsSchema() }) };
