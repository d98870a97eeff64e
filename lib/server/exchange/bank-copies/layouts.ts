import { z } from "zod";
import { LAYOUT_FIELDS, type LayoutContent, layoutContentSchema } from "@/lib/domain/exchange/bank-layout";
import type { Actor } from "@/lib/domain/platform/actor";
import { PROPOSAL_STATUSES, proposalViewSchema } from "@/lib/domain/platform/proposal";
import { notFound } from "@/lib/domain/platform/refusal";
import { headingMatcher, type TableColumn } from "@/lib/formats/tables/columns";
import { INSTRUCTION_COLUMNS } from "@/lib/server/exchange/imports/instruction-columns";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Tx } from "@/lib/server/platform/database/client";
import { proposalViewsOf } from "@/lib/server/platform/proposals/standing";
import { db } from "@/lib/server/platform/runtime";
import { layoutProposals } from "./layout-proposals";

const layoutIn = ({ body }: { body: unknown }): LayoutContent =>
  z.object({ content: layoutContentSchema }).parse(body).content;

/** As its second admin signed it. A row can be changed in the database, and the log cannot unseen. */
export async function confirmedLayout(tx: Tx, id: string): Promise<LayoutContent> {
  const entry = await tx.logEntry.findFirst({ where: { subjectId: id, kind: "layout.confirm" } });
  if (!entry) throw notFound();
  return layoutIn(entry);
}

export async function layoutInForce(tx: Tx, managerId: string, bankId: string): Promise<LayoutContent | null> {
  const ids = await tx.bankLayout.findMany({ where: { managerId, bankId, status: "confirmed" }, select: { id: true } });
  const where = { subjectId: { in: ids.map(({ id }) => id) }, kind: "layout.confirm" };
  const last = await tx.logEntry.findFirst({ where, orderBy: { seq: "desc" } });
  return last && layoutIn(last);
}

export const absentBankSchema = z.object({
  id: z.string(),
  name: z.string(),
  layout: layoutContentSchema.nullable(),
  proposed: proposalViewSchema.extend({ status: z.enum(PROPOSAL_STATUSES), content: layoutContentSchema }).nullable(),
});
export type AbsentBank = z.output<typeof absentBankSchema>;

/** The banks that keep this manager's one-sided funds, by name. */
export async function listAbsentBanks(actor: Actor): Promise<AbsentBank[]> {
  requireRole(actor, "manager");
  const managerId = actor.organisationId;
  const funds = await db().fund.findMany({
    where: { managerId, absentSide: "custodian", status: "open", closedOn: null },
    select: { custodian: { select: { id: true, name: true } } },
    distinct: "custodianId",
    orderBy: { custodian: { name: "asc" } },
  });
  const pending = await db().bankLayout.findMany({ where: { managerId, status: "pending" } });
  const views = pending.map(await proposalViewsOf(layoutProposals, actor, pending));
  return Promise.all(
    funds.map(async ({ custodian }) => ({
      ...custodian,
      layout: await layoutInForce(db(), managerId, custodian.id),
      proposed: views.find(({ content }) => content.bank.id === custodian.id) ?? null,
    })),
  );
}

const NOT_IMPORTED: TableColumn[] = [
  { key: "place", names: ["序号", "no."] },
  { key: "fundName", names: ["基金名称", "产品名称", "组合名称", "fund name"] },
  {
    key: "payerName",
    names: ["付款户名", "付款人名称", "付款人户名", "付款方名称", "付款方户名", "付款账户名称", "付方户名"],
  },
  { key: "payerBank", names: ["付款开户行", "付款人开户行", "付款方开户行", "付款银行", "付款行"] },
];

/** What each of a bank's headings seems to mean, for a person to check. */
export function suggestFields(headings: string[]): { heading: string; field?: (typeof LAYOUT_FIELDS)[number] }[] {
  const [own, usual] = [headingMatcher(NOT_IMPORTED), headingMatcher(INSTRUCTION_COLUMNS)];
  return headings.map((heading) => {
    const key = (own(heading) ?? usual(heading))?.key;
    return { heading, field: LAYOUT_FIELDS.find((field) => field === key) };
  });
}
