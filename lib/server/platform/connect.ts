import type { Connection } from "./connection";
import type { Settings } from "./settings";

/** Only the engine in use is loaded. */
export async function connect({
  databaseUrl,
  dataDir,
}: Pick<Settings, "databaseUrl" | "dataDir">): Promise<Connection> {
  if (databaseUrl) return (await import("./connect-postgres")).connectPostgres(databaseUrl);
  return (await import("./connect-embedded")).connectEmbedded(dataDir);
}
