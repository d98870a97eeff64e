import { defineConfig } from "prisma/config";

// Naming any existing file stops Prisma from downloading its schema engine, which generating a client never runs.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

export default defineConfig({
  schema: "prisma/schema",
  migrations: { path: "prisma/migrations" },
});
