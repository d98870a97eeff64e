import { needsLapse } from "@/lib/domain/instructions/lapse";
import { PENDING } from "@/lib/domain/platform/instruction-statuses";
import { noticeInForceSql } from "@/lib/server/agreements/notices/notice-of";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { db, now } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { applyTo, reloadInstructions } from "./apply-commands";
import { factsOf } from "./load-instructions";

/** Reopens each step whose signatory has lost authority. Call it in the write that changed a notice or a key. */
export async function lapseSignatures(w: Write, fundIds: string | string[]): Promise<void> {
  await w.flush();
  const where = { fundId: { in: [fundIds].flat() }, status: { in: [...PENDING] } };
  const pending = await w.tx.instruction.findMany({ where, select: { id: true } });
  if (pending.length === 0) return;
  const set = await reloadInstructions(
    w,
    pending.map(({ id }) => id),
  );
  for (const [id, loaded] of set.byId) {
    if (!needsLapse(await factsOf(w, set, loaded))) continue;
    await applyTo(w, set, id, { action: "lapse", agent: "hufu", actor: null, sent: {} });
  }
}

const FUNDS_WITH_NEW_NOTICE = `
  SELECT coalesce(json_agg(DISTINCT i."fundId"), '[]')::text AS json FROM "Instruction" i
  WHERE i."status" IN ('PENDING_CHECK', 'PENDING_SIGN')
    AND i."noticeId" IS DISTINCT FROM (${noticeInForceSql('i."fundId"', "$1::timestamptz")})`;

/** For notices that take effect at a stated time. Until this runs, `sign` refuses a lapsed signature by itself. */
export async function lapseUnderNewNotices(): Promise<void> {
  const fundIds = await queryJson<string[]>(db(), FUNDS_WITH_NEW_NOTICE, now().toISOString());
  for (const fundId of fundIds) await write(null, [fundId], (w) => lapseSignatures(w, fundId));
}
