import { z } from "zod";
import { dataDueAt, FIGURES } from "@/lib/domain/accounting/settlement/figures";
import { dueTimeOf } from "@/lib/domain/accounting/settlement/netting";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { notFound } from "@/lib/domain/platform/refusal";
import { toIso } from "@/lib/domain/platform/time";
import type { Settlement } from "@/lib/server/generated/prisma/client";
import { queryJson } from "@/lib/server/platform/database/query-json";
import { plainReader } from "@/lib/server/platform/reader";
import { db } from "@/lib/server/platform/runtime";
import { findSettlement, visibleSettlements } from "./access";
import { PAID_BY_I } from "./fact-sources";
import { rulesOfFund } from "./fund-rules";
import { figuresViewOf, figuresViewSchema } from "./list-figures";
import { type SettlementView, settlementViewSchema, viewSettlements } from "./views";

const LINE_KINDS = [...FIGURES, "carried"] as const;

const lineSchema = z.object({
  id: z.string(),
  figure: z.enum(LINE_KINDS),
  amount: z.string().describe("For a revision, the difference that it made"),
  at: z.string(),
  figures: figuresViewSchema.nullable(),
  carried: z.object({ id: z.string(), date: z.string(), reason: z.string() }).nullable(),
});
export type LineView = z.infer<typeof lineSchema>;

export const settlementDetailSchema = settlementViewSchema.extend({
  lines: z.array(lineSchema),
  dueTime: z.string().nullable(),
  clause: z.string(),
  missing: z.array(z.object({ tradeDate: z.string(), dueAt: z.string(), late: z.boolean() })),
  draftAt: z.string().nullable().describe("When Hufu will next try to draft it"),
  hold: z
    .object({
      code: z.string(),
      params: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])).optional(),
    })
    .nullable(),
  actions: z.array(z.enum(["draft", "carry"])),
});
export type SettlementDetail = z.infer<typeof settlementDetailSchema>;

async function linesOf({ id: settlementId, currency }: Settlement, fundCode: string): Promise<LineView[]> {
  const lines = await db().settlementLine.findMany({ where: { settlementId } });
  const where = { id: { in: lines.map(({ sourceId }) => sourceId) } };
  const [sources, days] = await Promise.all([
    db().registrarFigures.findMany({ where }),
    db().settlement.findMany({ where }),
  ]);
  const views = lines.map(({ id, figure, amount, at, sourceId, reason }): LineView => {
    const source = sources.find((row) => row.id === sourceId);
    const day = days.find((row) => row.id === sourceId);
    return {
      ...{ id, figure, amount: toDecimal(amount, currency), at: toIso(at) },
      figures: source ? figuresViewOf(source, fundCode) : null,
      carried: day ? { id: day.id, date: day.date, reason: reason ?? "" } : null,
    };
  });
  const rank = ({ figure }: LineView): number => LINE_KINDS.indexOf(figure);
  const revision = ({ figures }: LineView): number => figures?.revision ?? 0;
  return views.sort((a, b) => rank(a) - rank(b) || revision(a) - revision(b) || a.at.localeCompare(b.at));
}

/** A settlement with every term of its sum. */
export async function getSettlement(actor: Actor, id: string): Promise<SettlementDetail> {
  const row = await findSettlement(actor, id);
  const [viewed] = await viewSettlements(actor, [row]);
  if (!viewed) throw notFound();
  const { view, position } = viewed;
  const reader = await plainReader(actor);
  const fund = await rulesOfFund(reader, row.fundId);
  const atManager = actor.organisationKind === "manager";
  const open = { draft: position.difference < 0n, carry: row.type === "REDEMPTION" && position.mayCarry };
  return {
    ...view,
    lines: await linesOf(row, fund.code),
    dueTime: dueTimeOf(fund.terms, row.type, row.net),
    clause: fund.terms.clauses[row.type === "DIVIDEND" ? "dividends" : "settlement"],
    missing: row.awaited.map((tradeDate) => {
      const dueAt = dataDueAt(fund, tradeDate);
      return { tradeDate, dueAt: toIso(dueAt), late: dueAt < reader.now };
    }),
    draftAt: atManager && row.draftAt ? toIso(row.draftAt) : null,
    hold: atManager ? row.hold : null,
    actions: hasRole(actor, "maker") ? (["draft", "carry"] as const).filter((action) => open[action]) : [],
  };
}

const PAID_BY = `SELECT to_json(${PAID_BY_I})::text AS json FROM "Instruction" i WHERE i."id" = $1::uuid`;

/** What an instruction, already found for this person, is measured against. */
export async function settlementPaidBy(actor: Actor, instructionId: string): Promise<SettlementView | null> {
  const id = await queryJson<string | null>(db(), PAID_BY, instructionId);
  const rows = id ? await db().settlement.findMany({ where: { id, AND: await visibleSettlements(actor) } }) : [];
  return (await viewSettlements(actor, rows))[0]?.view ?? null;
}
