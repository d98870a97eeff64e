import type { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { type Span, subtreesOf } from "@/lib/domain/platform/log/proofs";
import { requireDatesInOrder } from "@/lib/domain/platform/period";
import { dateText } from "@/lib/domain/platform/text";
import { addDays, momentAt } from "@/lib/domain/platform/time";
import { EVIDENCE_FORMAT, PARTIAL_EVIDENCE_FORMAT } from "@/lib/formats/evidence/format";
import { writeEvidence } from "@/lib/formats/evidence/write-evidence";
import { toBase64 } from "@/lib/formats/signed-note";
import { readableNotices } from "@/lib/server/agreements/notices/access";
import { visibleBalances } from "@/lib/server/cash/balance-confirmations/balance-access";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { covers, reachOf } from "@/lib/server/platform/access/grants";
import { visibleInstructions } from "@/lib/server/platform/access/instructions";
import { findLeftOut } from "@/lib/server/platform/access/left-out";
import { recordAuditorAccess } from "@/lib/server/platform/access/record-auditor-access";
import { db } from "@/lib/server/platform/runtime";
import { type EvidenceFile, sinceSchema } from "./export-instruction";
import { fundEvents } from "./fund-events";
import { fundBasis, gatherBasis, type Lifetime, noticesDuring } from "./gather-basis";
import { checkpointNow, currentSigner } from "./sign-checkpoint";
import { rootsOf } from "./stored-log";

export const fundEvidenceSchema = sinceSchema.extend({ from: dateText, to: dateText });

async function lifetimeOf(where: Prisma.InstructionWhereInput): Promise<Lifetime | null> {
  const { _min: first, _max: last } = await db().instruction.aggregate({
    where,
    _min: { createdAt: true, receivedAt: true },
    _max: { updatedAt: true },
  });
  if (!first.createdAt || !last.updatedAt) return null;
  return [first.receivedAt && first.receivedAt < first.createdAt ? first.receivedAt : first.createdAt, last.updatedAt];
}

/** The last entry before a moment: its header shows that nothing from then on comes before the file begins. */
async function entryBefore(logId: string, moment: Date, size: number): Promise<number> {
  const where = { logId, seq: { lt: size }, at: { lt: moment } };
  return (await db().logEntry.findFirst({ where, orderBy: { seq: "desc" }, select: { seq: true } }))?.seq ?? 0;
}

async function frontierAt(logId: string, size: number): Promise<string[]> {
  const spans = subtreesOf([0, size]).map(({ lastLeaf, height }): Span => [lastLeaf + 1 - 2 ** height, lastLeaf + 1]);
  return ((await rootsOf(logId, [spans]))[0] ?? []).map(toBase64);
}

/**
 * A fund's evidence for a period: every header from before it until now, the period's entries that the asker may
 * see, and the whole story of each instruction that was due or under way in it.
 */
export async function exportFund(
  actor: Actor,
  code: string,
  query: z.output<typeof fundEvidenceSchema>,
): Promise<EvidenceFile> {
  const { from, to, since } = query;
  const fund = await findFund(actor, code);
  requireDatesInOrder(query);
  const leftOut = await findLeftOut(actor, { fund: fund.code, from, to });
  const isPartial = leftOut.length > 0;
  const signer = await currentSigner();
  const fundLog = await checkpointNow(fund.id, signer);

  const [opens, closes] = [momentAt(from, "00:00"), momentAt(to < "9999" ? addDays(to, 1) : to, "00:00")];
  const dueOrUnderWay = [{ payDate: { gte: from, lte: to } }, { createdAt: { lt: closes }, updatedAt: { gte: opens } }];
  const instructions = { fundId: fund.id, OR: dueOrUnderWay, AND: await visibleInstructions(actor) };
  const lifetime = await lifetimeOf(instructions);
  const needed = lifetime ? await noticesDuring(actor, fund.id, lifetime) : [];
  const readable = await db().notice.findMany({
    where: { funds: { some: { fundId: fund.id } }, AND: await readableNotices(actor) },
    select: { id: true },
  });
  const noticeIds = [...needed, ...readable.map(({ id }) => id)];

  const start = await entryBefore(fund.id, lifetime && lifetime[0] < opens ? lifetime[0] : opens, fundLog.size);
  const frontier = await frontierAt(fund.id, start);
  const scope = { kind: "fund", from, to, start, frontier, ...(isPartial && { leftOut }) } as const;
  const format = isPartial ? PARTIAL_EVIDENCE_FORMAT : EVIDENCE_FORMAT;
  const reach = await reachOf(actor, fund.id);
  // A manager's grant for one period must not open the drafts of a period that only the custodian granted.
  const byManager = reach.filter(({ side }) => side === "manager");
  const withDrafts = byManager.length === reach.length || byManager.some((one) => covers(one, from) && covers(one, to));
  const entries = (await fundBasis(fund.id, noticeIds)).filter(({ seq }) => seq < start);
  const opening = await gatherBasis(actor, { format, fund, fundLog, scope, withDrafts, entries, since, signer });

  await recordAuditorAccess(actor, {
    action: "export",
    what: "fund-evidence",
    fundCode: fund.code,
    detail: { from, to },
  });
  const span = [start, fundLog.size] as const;
  const events = fundEvents({
    fundId: fund.id,
    span,
    period: { from, to },
    reach,
    withDrafts,
    instructions,
    balances: await visibleBalances(actor),
    noticeIds,
  });
  return {
    name: `${fund.code}-${from}-${to}${isPartial ? ".incomplete" : ""}.evidence.json`,
    bytes: writeEvidence({ ...opening, events, files: [] }, signer),
  };
}
