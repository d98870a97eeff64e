import type { Actor } from "@/lib/domain/platform/actor";
import { MINUTE_MS } from "@/lib/domain/platform/time";
import { bodyOf } from "@/lib/server/platform/log/log-event";
import { db, now } from "@/lib/server/platform/runtime";
import { recordAuditorAccess } from "./record-auditor-access";

/** A page redraws itself; within this time, that is still the same view. */
const SAME_VIEW_MS = 10 * MINUTE_MS;
const LOOK_BACK = 50;
const MAX_PATH_LENGTH = 2000;
/** What shows nothing of a fund, and exports, which make an entry of their own. */
const NO_VIEW = /^\/(account|calendar|exports|inbox|live|me)([/?]|$)/;

/** Called for every page and every GET of the API, so that no new one can be forgotten. */
export async function recordView(actor: Actor, what: "page" | "api", asked: string): Promise<void> {
  if (actor.organisationKind !== "auditor" || NO_VIEW.test(asked)) return;
  const path = asked.slice(0, MAX_PATH_LENGTH);
  const latest = await db().logEntry.findMany({
    where: { subjectId: `access:${actor.id}`, logId: actor.organisationId },
    select: { at: true, kind: true, body: true },
    orderBy: { subjectSeq: "desc" },
    take: LOOK_BACK,
  });
  const repeats = latest.some(({ at, ...entry }) => {
    const seen = bodyOf(entry, "audit.view", "audit.export");
    return now().getTime() - at.getTime() < SAME_VIEW_MS && seen.what === what && seen.detail?.path === path;
  });
  if (!repeats) await recordAuditorAccess(actor, { action: "view", what, detail: { path } });
}
