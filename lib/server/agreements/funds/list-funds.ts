import { z } from "zod";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import type { Currency } from "@/lib/domain/platform/money/currency";
import type { Paged } from "@/lib/domain/platform/paged";
import { optionalText } from "@/lib/domain/platform/text";
import { fundSearchSchema, fundsFound } from "@/lib/server/platform/access/funds-named";
import { lastCode, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { FUND_STATUSES, type FundStatus } from "./fund";

export interface FundSummary {
  id: string;
  code: string;
  name: string;
  status: FundStatus;
  managerName: string;
  custodianName: string;
  /** The party that has not joined, if one has not. */
  absentSide: Side | null;
  /** Its record is read-only from this day. */
  closedOn: string | null;
  currencies: Currency[];
}

export const fundQuerySchema = fundSearchSchema.extend({
  status: z.enum(FUND_STATUSES).optional(),
  /** The code after which the page starts. */
  cursor: optionalText(40).optional(),
});
export type FundQuery = z.infer<typeof fundQuerySchema>;

export async function listFunds(
  actor: Actor,
  { status, cursor, ...search }: FundQuery = {},
): Promise<Paged<FundSummary>> {
  const rows = await db().fund.findMany({
    where: {
      AND: await fundsFound(actor, search),
      status,
      code: { gt: cursor },
    },
    select: {
      id: true,
      code: true,
      name: true,
      status: true,
      absentSide: true,
      closedOn: true,
      manager: { select: { name: true } },
      custodian: { select: { name: true } },
      accounts: { where: { closedOn: null }, select: { currency: true }, orderBy: { currency: "asc" } },
    },
    orderBy: { code: "asc" },
    take: PAGE.take,
  });
  const items = rows.map(({ manager, custodian, accounts, ...fund }) => ({
    ...fund,
    status: fund.status,
    managerName: manager.name,
    custodianName: custodian.name,
    currencies: [...new Set(accounts.map((account) => account.currency))],
  }));
  return PAGE.cut(items, lastCode);
}
