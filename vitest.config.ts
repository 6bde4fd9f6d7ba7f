import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { viteDeclarations } from "./scripts/class-declarations.js";
import { viteVirtualModules } from "./scripts/virtual-modules.js";

const source = (path: string) => fileURLToPath(new URL(`runtime/${path}`, import.meta.url));

export default defineConfig({
  plugins: [viteVirtualModules, viteDeclarations()],
  resolve: {
    alias: [
      { find: /^moonhook$/, replacement: source("index.ts") },
      { find: /^moonhook\/bare$/, replacement: source("bare.ts") },
      { find: /^moonhook\/embed$/, replacement: source("embed.ts") },
      { find: /^moonhook\/fengari$/, replacement: source("fengari.ts") },
      { find: /^moonhook\/node$/, replacement: source("node/index.ts") },
    ],
  },
  test: {
    include: ["tests/**/*.test.ts"],
    // Those need more than Node: `npm run test:browser` and `npm run test:package`.
    exclude: ["tests/browser/**", "tests/package/**"],
    globalSetup: "tests/cli/setup.ts",
    testTimeout: 120_000,
    // No module holds mutable state, so test files can share them.
    isolate: false,
  },
});
