import { logger } from "@/lib/server/platform/logger";
import { db } from "@/lib/server/platform/runtime";

/** Runs at each start of a real installation, before it serves. */
export async function prepareInstallation(): Promise<void> {
  const people = await (await db()).person.count();
  if (people === 0) logger.warn("installation.empty", {});
}
