import { z } from "zod";
import { phoneText } from "@/lib/domain/agreements/notices/notice-draft";
import { notFound, refusal } from "@/lib/domain/platform/refusal";
import { momentText, text } from "@/lib/domain/platform/text";
import { beijingDate, momentAt, toIso } from "@/lib/domain/platform/time";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import type { Notice } from "@/lib/server/generated/prisma/client";
import type { ProposalOutcome, Settle } from "@/lib/server/platform/proposals/kind";
import { registered } from "@/lib/server/platform/registry";
import type { Write } from "@/lib/server/platform/write";
import { loadCoveredFunds, needsOriginal, requireEffect } from "./covered-funds";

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

export type NoticeColumns = Pick<Notice, "originalReceivedAt"> & { decision: Stored.NoticeDecision };

const SET_EFFECTS = `
  UPDATE "NoticeFund" n
  SET "effectiveAt" = r."effectiveAt", "rank" = r."rank", "shortNotice" = r."shortNotice", "originalDueDate" = r."originalDueDate"
  FROM jsonb_populate_recordset(NULL::"NoticeFund", $rows) r WHERE n."noticeId" = r."noticeId" AND n."fundId" = r."fundId"`;

/** The custodian confirms a notice, which then takes effect in each fund by that fund's own terms. */
export async function confirmNotice(
  w: Write,
  { id, content, proposedAt: receivedAt, fundIds }: Notice & { fundIds: string[] },
  settle: Settle<"notice", NoticeColumns>,
  { input: { call, originalReceived } }: { input: z.output<typeof confirmNoticeSchema> },
): Promise<ProposalOutcome> {
  requirePlausibleCall(new Date(call.at), receivedAt, w.now);
  const confirming = { calendar: await calendarOf(w), content, receivedAt, now: w.now };
  const funds = await loadCoveredFunds(w.tx, fundIds);
  const outcome = await settle(
    (fundId) => {
      const fund = funds.find((covered) => covered.id === fundId);
      if (!fund) throw notFound();
      if (needsOriginal(fund) && !originalReceived)
        throw refusal("NOTICE_ORIGINAL_REQUIRED", { fund: fund.code }, "originalReceived");
      const { effectiveAt, ...flags } = requireEffect(fund, confirming);
      const effect = { ...flags, effectiveAt: toIso(effectiveAt), rank: fund.confirmed.length + 1 };
      w.stage(SET_EFFECTS, { noticeId: id, fundId, ...effect });
      return { call, originalReceived, takesEffect: fund.terms.notice.takesEffect, ...effect };
    },
    { decision: { call }, originalReceivedAt: originalReceived ? w.now : null },
  );
  await w.flush();
  for (const react of registered("onNoticeConfirmed")) await react(w, fundIds);
  return outcome;
}

/** The manager may ring just before sending, so the whole day of receipt is allowed. */
function requirePlausibleCall(calledAt: Date, receivedAt: Date, now: Date): void {
  const date = beijingDate(receivedAt);
  if (calledAt > now || calledAt < momentAt(date, "00:00")) throw refusal("NOTICE_CALL_TIME", { date }, "call.at");
}
