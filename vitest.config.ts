import { defineConfig } from "vitest/config";

const SLOW = { testTimeout: 120_000, hookTimeout: 120_000 };

// Beside PostgreSQL, little WebAssembly runs, and optimising it costs more than it saves.
const LIGHT_WASM = ["--no-wasm-tier-up", "--no-wasm-dynamic-tiering"];

export default defineConfig({
  resolve: { alias: [{ find: /^@\//, replacement: `${import.meta.dirname}/` }] },
  test: {
    // next-intl imports "next/server" without the extension that Node itself would need.
    server: { deps: { inline: ["next-intl"] } },
    maxWorkers: "100%",
    // Loading the modules afresh for each file would take as long as the tests do.
    isolate: false,
    execArgv: process.env.TEST_DATABASE_URL ? LIGHT_WASM : [],
    setupFiles: "tests/support/tidy-up.ts",
    projects: [
      { extends: true, test: { name: "unit", include: ["{lib,components}/**/*.test.ts"], testTimeout: 60_000 } },
      {
        extends: true,
        test: {
          name: "db",
          include: ["tests/**/*.test.ts"],
          exclude: ["tests/conformance/**"],
          globalSetup: "tests/support/global-setup.ts",
          ...SLOW,
        },
      },
      { extends: true, test: { name: "conformance", include: ["tests/conformance/**/*.test.ts"], ...SLOW } },
    ],
  },
});
