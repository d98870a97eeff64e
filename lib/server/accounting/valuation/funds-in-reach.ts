import type { Actor } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { fundsNamed } from "@/lib/server/platform/access/funds-named";
import { grantsOf, type Reach } from "@/lib/server/platform/access/grants";
import { sideOf } from "@/lib/server/platform/access/party-side";
import { db } from "@/lib/server/platform/runtime";

export interface ReachedFund {
  id: string;
  code: string;
  name: string;
  termsId: string;
  reach: Reach[];
  /** Null until the fund has a valuation. */
  valuedFrom: string | null;
}

/** This person's open funds in order of code, each with the stretches that they may read. */
export async function fundsInReach(
  actor: Actor,
  search?: string,
  among: Prisma.FundWhereInput = {},
): Promise<ReachedFund[]> {
  const funds = await db().fund.findMany({
    where: {
      status: "open",
      AND: [await fundsNamed(actor, search), among],
    },
    select: { id: true, code: true, name: true, termsId: true },
  });
  const books = await db().feeBook.findMany({
    where: { fundId: { in: funds.map(({ id }) => id) } },
    select: { fundId: true, valuedFrom: true },
  });
  const starts = new Map(books.map(({ fundId, valuedFrom }) => [fundId, valuedFrom]));
  const side = sideOf(actor);
  const grants = groupBy(side ? [] : await grantsOf(actor), ({ fundId }) => fundId);
  return funds
    .map(({ termsId, ...fund }) => ({
      ...fund,
      termsId: termsId ?? "",
      reach: side ? [{ fundId: fund.id, side, fromDate: null, toDate: null }] : (grants.get(fund.id) ?? []),
      valuedFrom: starts.get(fund.id) ?? null,
    }))
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}
