import { inPlaceOf } from "@/lib/domain/platform/one-sided";
import { conflict } from "@/lib/domain/platform/refusal";
import { absentFrom } from "@/lib/server/platform/access/absent-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import type { ProposalOutcome } from "@/lib/server/platform/proposals/kind";
import { recordInEach, write } from "@/lib/server/platform/write";
import { findNotice } from "./access";

/** The custodian records that a confirmed notice's paper original has come. */
export async function receiveOriginal(caller: Caller, noticeId: string): Promise<ProposalOutcome & { number: string }> {
  const { id, fundIds } = await findNotice(caller.actor, noticeId);
  return write(caller, fundIds, async (w) => {
    requireRole(inPlaceOf(w.actor, await absentFrom(w.tx, fundIds)), "custodian");
    const { number, status, originalReceivedAt } = await w.tx.notice.findUniqueOrThrow({ where: { id } });
    if (status !== "confirmed" || originalReceivedAt) throw conflict("NOTICE_ORIGINAL_NOT_AWAITED");
    await w.tx.notice.update({ where: { id }, data: { originalReceivedAt: w.now } });
    if (fundIds.every(w.isClosed)) throw conflict("NOTICE_ORIGINAL_NOT_AWAITED");
    recordInEach(w, fundIds, "notice.original", id, { number });
    return { id, number, status };
  });
}
