import { defineConfig } from "vitest/config";

export default defineConfig({
  // Without this, the ESM and the CommonJS build of graphql are both loaded and reject each other.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    include: ["{apps,packages}/*/src/**/*.test.{ts,tsx}", "test/**/*.test.ts"],
    exclude: ["test/package/**"],
    // These only catch hangs; speed is measured by the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 240_000,
    maxWorkers: 2,
  },
});
