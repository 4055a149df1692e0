import { defineConfig } from "vitest/config";
import { sourceAliases } from "./scripts/lib/entries.mjs";

/** It sets a V8 flag and forces a collection, so it gets a heap that no other test has used. */
const COLLECTION = "test/core/collection.test.ts";

export default defineConfig({
  resolve: {
    alias: Object.entries(sourceAliases).map(([name, replacement]) => ({ find: new RegExp(`^${name}$`), replacement })),
  },
  test: {
    globalSetup: "test/support/global-setup.mjs",
    // Files share a worker and its modules, so the wasm is compiled and the toolkit imported only once per worker.
    isolate: false,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**", COLLECTION],
          testTimeout: 60_000,
        },
      },
      { extends: true, test: { name: "alone", include: [COLLECTION], isolate: true, testTimeout: 60_000 } },
      {
        extends: true,
        test: {
          name: "browser",
          setupFiles: "test/browser/support/setup.ts",
          include: ["test/browser/**/*.test.ts"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
