import { runtime } from "@/lib/server/platform/runtime";

const ANSWER_LIMIT_MS = 3_000;

/** Whether this instance should be sent work: it has finished starting, and its database answers promptly. */
export async function checkHealth(): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  try {
    const { ready, sql } = runtime();
    if (!ready) return false;
    const tooSlow = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, ANSWER_LIMIT_MS, false)));
    return await Promise.race([sql.query("SELECT 1").then(() => true), tooSlow]);
  } catch {
    return false;
  } finally {
    clearTimeout(timer);
  }
}
