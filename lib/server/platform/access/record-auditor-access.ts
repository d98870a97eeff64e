import type { Actor } from "@/lib/domain/platform/actor";
import { write } from "@/lib/server/platform/write";

export interface AuditorAccess {
  action: "view" | "export";
  /** What was read, such as "instruction-evidence". */
  what: string;
  fundCode?: string;
  /** The record's number, or the filters that were used. */
  detail?: Record<string, unknown>;
}

/** Puts an auditor's view or export in their firm's log; for anyone else it does nothing. Call it outside any write. */
export async function recordAuditorAccess(actor: Actor, { action, ...body }: AuditorAccess): Promise<void> {
  if (actor.organisationKind !== "auditor") return;
  const log = actor.organisationId;
  await write({ actor, via: "api" }, [log], async (w) => {
    w.record({ log, kind: `audit.${action}`, audience: "organisation", subjectId: `access:${actor.id}`, body });
  });
}
