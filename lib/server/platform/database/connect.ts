import type { Settings } from "@/lib/server/platform/settings";
import type { Connection } from "./connection";

/** Only the engine in use is loaded. */
export async function connect({
  databaseUrl,
  dataDir,
}: Pick<Settings, "databaseUrl" | "dataDir">): Promise<Connection> {
  if (databaseUrl) return (await import("./connect-postgres")).connectPostgres(databaseUrl);
  return (await import("./connect-embedded")).connectEmbedded(dataDir);
}
