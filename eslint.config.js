import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  // `check` verifies the course's own code, some of which is wrong on purpose.
  globalIgnores(["content", "templates", "tests/fixtures", "dist", ".indexer-lab", ".astro", "test-results"]),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    rules: {
      "no-undef": "off",
      eqeqeq: "error",
      "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }],
    },
  },
  {
    files: ["src/**/*.ts", "bench/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  { files: ["**/*.d.ts"], rules: { "no-var": "off" } },
);
