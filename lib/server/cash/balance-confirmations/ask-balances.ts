import { randomUUID } from "node:crypto";
import { z } from "zod";
import { inOrder } from "@/lib/domain/cash/account";
import { BALANCE, type BalanceContent, balanceNumberOf } from "@/lib/domain/cash/balance-confirmation";
import type { Actor } from "@/lib/domain/platform/actor";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { dateText, text, uuidText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { lifeOf } from "@/lib/server/cash/accounts/find-account";
import { bookBalances } from "@/lib/server/cash/statements/balances";
import type { BalanceConfirmation } from "@/lib/server/generated/prisma/client";
import { findFund, type FundRef } from "@/lib/server/platform/access/funds";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { eachItem, type ItemResult } from "@/lib/server/platform/each-item";
import { now } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";
import { requireGrantCovers } from "./balance-access";
import { loadSinceAsked } from "./since-asked";

export const askBalancesSchema = z.object({
  fundCodes: z.array(text(20)).min(1, "REQUIRED").max(MAX_BATCH_ITEMS),
  date: dateText.describe("A day that has ended"),
  auditorId: uuidText.optional().describe("The firm that it is for. An auditor's is their own"),
});

export const askedBalanceSchema = z.object({
  confirmationId: z.string(),
  number: z.string(),
  isNew: z.boolean().describe("False where one is already awaited, or signed and still true"),
});
type Asked = z.infer<typeof askedBalanceSchema>;
type Question = Pick<BalanceConfirmation, "fundId" | "auditorId" | "date">;

/** Every account that was open at some time on that day. */
async function balancesOn({ tx, now }: Write, { fundId, date }: Question): Promise<BalanceContent["accounts"]> {
  const listed: BalanceContent["accounts"] = [];
  for (const account of inOrder(await tx.account.findMany({ where: { fundId } }))) {
    const { id, kind, currency, name, number, bankName, closedOn, entryCount: throughSeq } = account;
    if ((await lifeOf(tx, account, now)).opened > date || (closedOn && closedOn < date)) continue;
    const balance = toDecimal((await bookBalances(tx, account, date))(date), currency);
    listed.push({ id, kind, currency, name, number, bankName, balance, throughSeq });
  }
  if (listed.length === 0) throw refusal("NO_ACCOUNT_THEN");
  return listed;
}

async function askOne(w: Write<Actor>, fund: FundRef, question: Question): Promise<Asked> {
  const { tx, actor } = w;
  const { fundId, auditorId, date } = question;
  await requireGrantCovers(tx, question);
  const ofDay = await tx.balanceConfirmation.findMany({ where: { fundId, date }, orderBy: { round: "desc" } });
  const own = ofDay.filter((row) => row.auditorId === auditorId);
  const sinceOf = await loadSinceAsked(tx, own);
  const standing = own.find((row) => ["pending", "valid"].includes(sinceOf(row).state));
  if (standing) return { confirmationId: standing.id, number: standing.content.number, isNew: false };

  // One that awaits a signature on balances that have since changed could never be signed.
  for (const { id } of own.filter(({ status }) => status === "pending")) {
    const data = { status: "withdrawn", decidedById: actor.id, decidedAt: w.now } as const;
    await tx.balanceConfirmation.update({ where: { id }, data });
    w.record({ log: fundId, kind: "balance.withdraw", audience: "both", subjectId: id, body: { reason: null } });
  }
  const nameOf = async (id: string): Promise<string> =>
    (await tx.organisation.findUniqueOrThrow({ where: { id } })).name;
  const [id, round] = [randomUUID(), ofDay.length + 1];
  const number = balanceNumberOf(fund.code, date, round);
  const content: BalanceContent = {
    ...{ installation: w.installationId, id, number, date, fundCode: fund.code, fundName: fund.name },
    custodianName: await nameOf(fund.custodianId),
    auditor: { id: auditorId, name: await nameOf(auditorId) },
    askedBy: actor.organisationKind === "auditor" ? "auditor" : "custodian",
    accounts: await balancesOn(w, question),
    replaces: own.find(({ status }) => status === "confirmed")?.content.number ?? null,
  };
  w.record({ log: fundId, kind: "balance.propose", audience: "both", subjectId: id, body: { number, content } });
  await tx.balanceConfirmation.create({
    data: { ...question, id, round, content, status: "pending", proposedById: actor.id, proposedAt: w.now },
  });
  return { confirmationId: id, number, isNew: true };
}

/** Puts each fund's balances at the end of a day before its custodian. A result's `id` is the fund's code. */
export function askBalances(
  caller: Caller,
  { fundCodes, date, auditorId: named }: z.output<typeof askBalancesSchema>,
): Promise<ItemResult<Asked>[]> {
  const { actor } = caller;
  requireRole(actor, ...BALANCE.proposers);
  const auditorId = actor.organisationKind === "auditor" ? actor.organisationId : named;
  if (!auditorId) throw invalid({ field: "auditorId", code: "REQUIRED" });
  if (named && named !== auditorId) throw refusal("BALANCE_FOR_ANOTHER_FIRM", {}, "auditorId");
  if (date >= beijingDate(now())) throw refusal("DAY_NOT_ENDED", {}, "date");
  const items = [...new Set(fundCodes)].map((code) => ({ id: code, sent: {} }));
  return eachItem(caller, items, async (own, { id: code }) => {
    const fund = await findFund(actor, code);
    return write(own, [fund.id], (w) => askOne(w, fund, { fundId: fund.id, auditorId, date }));
  });
}
