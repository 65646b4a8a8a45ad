import { defineConfig } from "vitest/config";

// Apart from the other tests, because packing rebuilds the command that they run.
export default defineConfig({
  test: { include: ["test/package/*.test.ts"], testTimeout: 300_000, hookTimeout: 900_000 },
});
