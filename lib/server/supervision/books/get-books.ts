import { z } from "zod";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { notFound } from "@/lib/domain/platform/refusal";
import { isDate, toIso } from "@/lib/domain/platform/time";
import { BOOK_KINDS, differenceSchema } from "@/lib/domain/supervision/books/compare-books";
import {
  BOOK_STATUSES,
  coverOn,
  EXPLANATION_STATUSES,
  GROUNDS,
  largestGapOf,
  statusOf,
} from "@/lib/domain/supervision/books/explanation";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { BookExplanation } from "@/lib/server/generated/prisma/client";
import { findFund, type FundRef, listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { db } from "@/lib/server/platform/runtime";
import { pricedHoldings, pricedHoldingSchema } from "./priced-holdings";

export const explanationViewSchema = z.object({
  id: z.string(),
  fundCode: z.string(),
  fundName: z.string(),
  kind: z.enum(BOOK_KINDS),
  date: z.string(),
  until: z.string(),
  side: z.enum(PARTIES),
  ground: z.enum(GROUNDS),
  text: z.string(),
  count: z.int().describe("How many differences it names"),
  largestGap: z.string().describe("In value, without a sign"),
  valueUpTo: z.string().nullable(),
  status: z.enum(EXPLANATION_STATUSES),
  explainedBy: z.string(),
  explainedAt: z.string(),
  answeredBy: z.string().nullable(),
  answeredAt: z.string().nullable(),
  answerReason: z.string().nullable(),
});
export type ExplanationView = z.output<typeof explanationViewSchema>;

const viewOf = (
  fund: FundRef,
  { fundId: _, gaps, explainedAt, answeredAt, ...row }: BookExplanation,
): ExplanationView => ({
  ...{ ...row, fundCode: fund.code, fundName: fund.name, count: gaps.length, largestGap: largestGapOf(gaps) },
  ...{ explainedAt: toIso(explainedAt), answeredAt: answeredAt && toIso(answeredAt) },
});

const comparisonViewSchema = z.object({
  kind: z.enum(BOOK_KINDS),
  status: z.enum(BOOK_STATUSES),
  managerVersion: z.int(),
  custodianVersion: z.int(),
  comparedAt: z.string(),
  differences: z.array(differenceSchema.extend({ status: z.enum(["differs", "proposed", "explained"]) })),
});
export type ComparisonView = z.output<typeof comparisonViewSchema>;

export const bookDaySchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  date: z.string(),
  managerPrevails: z.boolean(),
  fairPrices: z.array(pricedHoldingSchema).describe("Agreed for this day, in place of the usual method"),
  comparisons: z.array(comparisonViewSchema).describe("Those for which both sides have brought their books"),
  explanations: z.array(explanationViewSchema).describe("Those given for this day, and earlier ones that cover it"),
});

export async function getBookDay(
  actor: Actor,
  { code, date }: { code: string; date: string },
): Promise<z.output<typeof bookDaySchema>> {
  const fund = await findFund(actor, code);
  const side = requireSide(actor);
  if (!isDate(date)) throw notFound();
  const [terms, compared, standing] = await Promise.all([
    termsOf(db(), fund.termsId),
    db().bookComparison.findMany({ where: { fundId: fund.id, date }, orderBy: { kind: "asc" } }),
    db().bookExplanation.findMany({
      where: { fundId: fund.id, until: { gte: date } },
      orderBy: { explainedAt: "desc" },
    }),
  ]);
  const used = new Set<BookExplanation | undefined>();
  const comparisons = compared.map((comparison): ComparisonView => {
    const { kind, managerVersion, custodianVersion, comparedAt } = comparison;
    const coverOf = coverOn(comparison, standing);
    return {
      ...{ kind, managerVersion, custodianVersion, status: statusOf(comparison), comparedAt: toIso(comparedAt) },
      differences: comparison.differences.map((difference) => {
        const cover = coverOf(difference);
        used.add(cover);
        return { ...difference, status: !cover ? "differs" : cover.status === "accepted" ? "explained" : "proposed" };
      }),
    };
  });
  return {
    ...{ fundCode: fund.code, fundName: fund.name, date, comparisons },
    fairPrices: await pricedHoldings(db(), fund.id, date, side),
    managerPrevails: terms.supervision.books.managerPrevails,
    explanations: standing.filter((one) => one.date === date || used.has(one)).map((one) => viewOf(fund, one)),
  };
}

/** The other side's explanations that await an answer, oldest first. One whose differences were corrected does not. */
export async function explanationsToAnswer(actor: Actor): Promise<ExplanationView[]> {
  const side = requireSide(actor);
  const funds = new Map((await listOpenFunds(actor)).map((fund) => [fund.id, fund]));
  const awaiting = side === "manager" ? { awaitsManager: { gt: 0 } } : { awaitsCustodian: { gt: 0 } };
  const days = await db().bookComparison.findMany({
    where: { isOpen: true, fundId: { in: [...funds.keys()] }, ...awaiting },
    orderBy: { date: "asc" },
    take: MAX_BATCH_ITEMS,
  });
  const proposed = await db().bookExplanation.findMany({
    where: { fundId: { in: days.map(({ fundId }) => fundId) }, status: "proposed", side: { not: side } },
  });
  const covering = days.flatMap((day) => {
    const own = proposed.filter(({ fundId }) => fundId === day.fundId);
    return day.differences.map(coverOn(day, own)).filter((one) => one !== undefined);
  });
  return [...new Set(covering)].slice(0, MAX_BATCH_ITEMS).flatMap((one) => {
    const fund = funds.get(one.fundId);
    return fund ? [viewOf(fund, one)] : [];
  });
}
