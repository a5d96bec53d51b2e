import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";
import { ENGINE_LAYERS } from "./src/layers.ts";

const outsideEngine = ["**/components/**", "**/pages/**", "**/plugins/**"];
const platform = ["node:*", "astro", "astro/*", "astro:*", "@astrojs/*", "puppeteer*", "katex"];

const layerRules = ENGINE_LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            group: [...ENGINE_LAYERS.slice(index + 1).map((higher) => `**/${higher}/**`), ...outsideEngine],
            message: "Data flows one way: see docs/architecture.md.",
          },
          { group: platform, message: "The engine does no I/O and knows nothing of Astro or the browser." },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist", "lib", "**/.astro", ".scratch"] },
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { rules: { eqeqeq: "error" } },
  // The numerical kernels know the bounds of their loops, and a check at each step would slow them.
  { files: ["src/analysis/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  {
    files: ["src/**/*.ts", "plugins/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: [".ci/*.mjs", "manual/**/*.mjs"], languageOptions: { globals: { Buffer: "readonly", URL: "readonly" } } },
  { files: ["**/*.astro"], rules: { "no-undef": "off" } },
  layerRules,
);
