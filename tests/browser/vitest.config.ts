import { defineConfig } from "vitest/config";

// These tests use what is in dist/, as a user would.
export default defineConfig({
  test: {
    include: ["tests/browser/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 120_000,
    fileParallelism: false,
    expect: { poll: { timeout: 40_000, interval: 100 } },
  },
});
