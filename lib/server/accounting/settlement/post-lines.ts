import { randomUUID } from "node:crypto";
import { tradeDatesOf } from "@/lib/domain/accounting/settlement/figures";
import { draftMoment, dueTimeOf } from "@/lib/domain/accounting/settlement/netting";
import { settlementPath } from "@/lib/domain/accounting/settlement/paths";
import type { Actor } from "@/lib/domain/platform/actor";
import { LIVE } from "@/lib/domain/platform/instruction-statuses";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { momentAt } from "@/lib/domain/platform/time";
import { dropExpected, expectItem } from "@/lib/server/cash/forecast/expected-steps";
import { Prisma, type Settlement } from "@/lib/server/generated/prisma/client";
import { applyCommands } from "@/lib/server/instructions/lifecycle/apply-commands";
import type { Write } from "@/lib/server/platform/write";
import { draftsItself } from "./draft-payment";
import type { FundRules } from "./fund-rules";
import { keyOf, type Positioned, withPositions } from "./positions";

/* The one way in which a net settlement changes. The write must hold the funds' locks. */

export interface Day {
  fund: FundRules;
  currency: Currency;
  date: string;
}

export interface Posting extends Day {
  /** None where figures have come that change nothing: the day no longer waits for them. */
  lines: { figure: Stored.LineKind; amount: bigint; sourceId: string; reason?: string }[];
}

export const nameOfDay = (fundId: string, currency: string, date: string): string => `${fundId} ${currency} ${date}`;

/** The settlements that exist for these days, under `nameOfDay`. */
export async function findDays(tx: Write["tx"], days: Day[]): Promise<Map<string, Settlement>> {
  const rows = await tx.settlement.findMany({
    where: {
      type: "REDEMPTION",
      fundId: { in: [...new Set(days.map(({ fund }) => fund.id))] },
      date: { in: [...new Set(days.map(({ date }) => date))] },
    },
  });
  return new Map(rows.map((row) => [nameOfDay(row.fundId, row.currency, row.date), row]));
}

/** One posting for each day. */
export function mergePostings(postings: Posting[]): Map<string, Posting> {
  const merged = new Map<string, Posting>();
  for (const posting of postings) {
    const name = nameOfDay(posting.fund.id, posting.currency, posting.date);
    merged.set(name, { ...posting, lines: [...(merged.get(name)?.lines ?? []), ...posting.lines] });
  }
  return merged;
}

export const sumOf = (lines: { amount: bigint }[]): bigint => lines.reduce((sum, { amount }) => sum + amount, 0n);

/** Hufu's own draft, as it was made and with no signature on it yet: the only instruction that new figures change. */
export function followingDraft(
  { payments, drafts }: Positioned,
  was: bigint,
  net: bigint,
): Positioned["payments"][0] | null {
  const [only, another] = payments.filter(({ status }) => LIVE.includes(status));
  return drafts > 0 && !another && only?.status === "DRAFT" && only.amount === -was && net < 0n ? only : null;
}

async function amendDraft(w: Write<Actor>, settlement: Positioned, was: bigint): Promise<boolean> {
  const { id, net, currency } = settlement;
  const draft = followingDraft(settlement, was, net);
  if (!draft) return false;
  const sent = { version: draft.version, amount: toDecimal(-net, currency) };
  const command = { action: "edit", actor: w.actor, sent, source: { settlementId: id } } as const;
  const [applied] = await applyCommands(w, [{ id: draft.id, command }]);
  return applied?.ok ?? false;
}

/** What has come stays as it is, and anything more is expected as a further receipt. */
async function expectRest(w: Write, fund: FundRules, settlement: Positioned): Promise<void> {
  const { id, currency, date, net, received, receipts } = settlement;
  const amount = net - received;
  const open = receipts.filter(({ status }) => status === "open").map(({ sourceId }) => sourceId);
  for (const sourceId of open.slice(amount > 0n ? 1 : 0)) await dropExpected(w, fund.id, sourceId);
  if (amount <= 0n) return;
  await expectItem(w, fund.id, {
    sourceId: open[0] ?? keyOf(id, receipts.length + 1),
    href: settlementPath(settlement),
    kind: "RECEIPT",
    currency,
    amount,
    dueAt: momentAt(date, dueTimeOf(fund.terms, "REDEMPTION", net) ?? fund.terms.timing.cutoff),
    counterparty: null,
    memo: `${date} 申购赎回净额应收款`,
  });
}

async function loadKnownTradeDates(w: Write, days: Day[]): Promise<Set<string>> {
  const rows = await w.tx.registrarFigures.findMany({
    where: {
      revision: 1,
      fundId: { in: [...new Set(days.map(({ fund }) => fund.id))] },
      tradeDate: { in: [...new Set(days.flatMap(({ fund, date }) => tradeDatesOf(fund, date)))] },
    },
    select: { fundId: true, currency: true, tradeDate: true },
  });
  return new Set(rows.map((row) => nameOfDay(row.fundId, row.currency, row.tradeDate)));
}

export async function openDays(w: Write, days: Day[]): Promise<void> {
  const data = days.map(({ fund: { id: fundId, managerId, custodianId }, currency, date }) => ({
    ...{ id: randomUUID(), fundId, managerId, custodianId },
    ...{ type: "REDEMPTION" as const, currency, date, net: 0n, awaited: [] },
  }));
  await w.tx.settlement.createMany({ data, skipDuplicates: true });
}

/** Adds lines to their days, and brings each day's draft or expected receipt into step. */
export async function postLines(w: Write<Actor>, postings: Posting[]): Promise<void> {
  const merged = mergePostings(postings);
  const days = [...merged.values()];
  await openDays(
    w,
    days.filter(({ lines }) => lines.length > 0),
  );
  const known = await loadKnownTradeDates(w, days);
  const stored = await findDays(w.tx, days);
  const changes = new Map(
    [...merged].flatMap(([name, posting]) => {
      const row = stored.get(name);
      return row ? [[row.id, { ...posting, row }] as const] : [];
    }),
  );
  const data = [...changes].flatMap(([settlementId, { lines }]) =>
    lines.map((line) => ({ ...line, id: randomUUID(), settlementId, at: w.now })),
  );
  await w.tx.settlementLine.createMany({ data });

  const after = [...changes.values()].map(({ row, lines }) => ({ ...row, net: row.net + sumOf(lines) }));
  for (const settlement of await withPositions(w.tx, after)) {
    const { id, currency, date, net, state } = settlement;
    const change = changes.get(id);
    if (!change) continue;
    const {
      fund,
      row: { net: was },
    } = change;
    const awaited = tradeDatesOf(fund, date).filter((day) => !known.has(nameOfDay(fund.id, currency, day)));
    const draftAt = draftsItself(settlement) ? draftMoment(fund, date, awaited, w.now) : null;
    await w.tx.settlement.update({
      where: { id },
      data: { net, awaited, draftAt, hold: Prisma.DbNull, closed: false },
    });
    if (net === was) continue;
    const body = { date, currency, was: toDecimal(was, currency), net: toDecimal(net, currency) };
    w.record({ log: fund.id, kind: "settlement.net", audience: "both", subjectId: id, body });
    await expectRest(w, fund, settlement);
    if (state === "differs" && !(await amendDraft(w, settlement, was)))
      await w.tx.settlement.update({ where: { id }, data: { revisedAt: w.now } });
  }
}
