import {
  type CorrectionContent,
  type CorrectionDraft,
  correctionDraftSchema,
  type CorrectionStatus,
} from "@/lib/domain/cash/correction";
import type { Actor } from "@/lib/domain/platform/actor";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { refusal } from "@/lib/domain/platform/refusal";
import { findCurrentEntries } from "@/lib/server/cash/accounts/current-entries";
import { type AccountRef, findAccount } from "@/lib/server/cash/accounts/find-account";
import { findFund, type FundRef } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { requireFreeSubject } from "@/lib/server/platform/log/subjects";
import { requireSignature } from "@/lib/server/platform/require-signature";
import { runtime } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { vetCorrection } from "./correction-steps";

export interface CorrectionOutcome {
  id: string;
  status: CorrectionStatus;
}

async function contentOf(
  { tx, installationId: installation }: Pick<Write, "tx" | "installationId">,
  fund: FundRef,
  input: CorrectionDraft,
): Promise<{ account: AccountRef; content: CorrectionContent }> {
  const { id, currency, reason, changes: asked } = parse(correctionDraftSchema, input);
  const account = await findAccount(tx, fund.id, currency);
  const seqs = asked.map(({ entrySeq }) => entrySeq);
  const entries = new Map((await findCurrentEntries(tx, account.id, seqs)).map((entry) => [entry.seq, entry]));
  const changes = asked.map(({ entrySeq, reference, valueDate }) => {
    const entry = entries.get(entrySeq);
    if (!entry) throw refusal("NO_SUCH_ENTRY", {}, "entrySeq");
    const from = { reference: entry.reference, valueDate: entry.valueDate };
    const to = { reference: reference ?? from.reference, valueDate: valueDate ?? from.valueDate };
    return { entrySeq, amount: toDecimal(entry.amount, currency), memo: entry.memo, from, to };
  });
  return { account, content: { installation, id, fundCode: fund.code, currency, reason, changes } };
}

/** Checks a draft and gives the content to sign. Stores nothing. */
export async function prepareCorrection(
  actor: Actor,
  fundCode: string,
  input: CorrectionDraft,
): Promise<{ content: CorrectionContent }> {
  const fund = await findFund(actor, fundCode);
  requireRole(actor, "clerk");
  const { db: tx, clock, installationId } = await runtime();
  const { account, content } = await contentOf({ tx, installationId }, fund, input);
  await vetCorrection({ tx, now: clock.now() }, account, content);
  return { content };
}

/** A clerk says what the bank's reference or the value date of some entries should have been. */
export async function proposeCorrection(
  caller: Caller,
  fundCode: string,
  input: CorrectionDraft,
): Promise<CorrectionOutcome> {
  const fund = await findFund(caller.actor, fundCode);
  requireRole(caller.actor, "clerk");
  return write(caller, [fund.id], async (w) => {
    const { account, content } = await contentOf(w, fund, input);
    const { id } = content;
    const signed = await requireSignature(w, caller, { action: "correction.propose", content, input });
    await vetCorrection(w, account, content);
    await requireFreeSubject(w.tx, "correction", id);
    // Before the row: the log's trigger is what tells two funds, which share no lock, that an id is taken.
    w.record({
      log: fund.id,
      kind: "correction.propose",
      audience: "custodian",
      subjectId: id,
      body: { content, signed },
    });
    await w.flush();
    const proposed = { status: "pending", proposedById: w.actor.id, proposedAt: w.now };
    await w.tx.correction.create({ data: { id, fundId: fund.id, accountId: account.id, content, ...proposed } });
    return { id, status: "pending" };
  });
}
