import { z } from "zod";
import { phoneText } from "@/lib/domain/agreements/notices/notice-draft";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { momentText, text } from "@/lib/domain/platform/text";
import { beijingDate, momentAt, toIso } from "@/lib/domain/platform/time";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { registered } from "@/lib/server/platform/registry";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { write, type Write } from "@/lib/server/platform/write";
import { findNotice } from "./access";
import { loadCoveredFunds, needsOriginal, requireEffect } from "./covered-funds";
import { loadAwaiting, type NoticeOutcome, saveDecision } from "./decision";

/** The custodian's record of the confirming call, whichever side made it. */
const callSchema = z.object({ with: text(100), phone: phoneText.optional(), at: momentText, recording: text(100) });
export type ConfirmingCall = z.output<typeof callSchema>;

export const confirmNoticeSchema = z.object({
  call: callSchema,
  originalReceived: z.boolean().default(false),
  signature: z.string().optional(),
});

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    onNoticeConfirmed: (w: Write, fundIds: string[]) => Promise<void>;
  }
}

const SET_EFFECTS = `
  UPDATE "NoticeFund" n
  SET "effectiveAt" = r."effectiveAt", "rank" = r."rank", "shortNotice" = r."shortNotice", "originalDueDate" = r."originalDueDate"
  FROM jsonb_populate_recordset(NULL::"NoticeFund", $rows) r WHERE n."noticeId" = r."noticeId" AND n."fundId" = r."fundId"`;

/** The custodian confirms a notice, which then takes effect in each fund by that fund's own terms. */
export async function confirmNotice(
  caller: Caller,
  noticeId: string,
  input: z.input<typeof confirmNoticeSchema>,
): Promise<NoticeOutcome> {
  const { id, fundIds } = await findNotice(caller.actor, noticeId);
  requireRole(caller.actor, "custodianAdmin", "approver");
  const { call, originalReceived } = parse(confirmNoticeSchema, input);

  return write(caller, fundIds, async (w) => {
    const { content, receivedAt } = await loadAwaiting(w, id);
    const signed = await requireSignature(w, caller, { action: "notice.confirm", content, input });
    requirePlausibleCall(new Date(call.at), receivedAt, w.now);

    const confirming = { calendar: await calendarOf(w), content, receivedAt, now: w.now };
    const { number } = content;
    for (const fund of await loadCoveredFunds(w.tx, fundIds)) {
      if (needsOriginal(fund) && !originalReceived)
        throw refusal("NOTICE_ORIGINAL_REQUIRED", { fund: fund.code }, "originalReceived");
      const { effectiveAt, ...flags } = requireEffect(fund, confirming);
      const effect = { ...flags, effectiveAt: toIso(effectiveAt), rank: fund.confirmed.length + 1 };
      w.stage(SET_EFFECTS, { noticeId: id, fundId: fund.id, ...effect });
      const body = {
        number,
        content,
        signed,
        call,
        originalReceived,
        takesEffect: fund.terms.notice.takesEffect,
        ...effect,
      };
      w.record({ log: fund.id, kind: "notice.confirm", audience: "both", subjectId: id, body });
    }
    await saveDecision(w, id, "confirmed", { call });
    if (originalReceived) await w.tx.notice.update({ where: { id }, data: { originalReceivedAt: w.now } });
    await w.flush();
    for (const react of registered("onNoticeConfirmed")) await react(w, fundIds);
    return { id, number, status: "confirmed" };
  });
}

/** The manager may ring just before sending, so the whole day of receipt is allowed. */
function requirePlausibleCall(calledAt: Date, receivedAt: Date, now: Date): void {
  const date = beijingDate(receivedAt);
  if (calledAt > now || calledAt < momentAt(date, "00:00")) throw refusal("NOTICE_CALL_TIME", { date }, "call.at");
}
