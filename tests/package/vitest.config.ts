import { defineConfig } from "vitest/config";

// These tests use the package as it ships. They need npm's registry, git and Chromium.
export default defineConfig({
  test: {
    include: ["tests/package/**/*.test.ts"],
    globalSetup: "tests/package/pack.ts",
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
