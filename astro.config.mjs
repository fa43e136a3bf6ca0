import { defineConfig } from "astro/config";
import indexerLab from "indexer-lab";

export default defineConfig({
  // indexerLab() takes Starlight's options, such as logo, customCss and social.
  integrations: [indexerLab()],
  devToolbar: { enabled: false },
});
