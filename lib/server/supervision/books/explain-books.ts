import { randomUUID } from "node:crypto";
import { PAYMENT_STAFF } from "@/lib/domain/platform/actor";
import { conflict, forbidden, invalid, notFound, refusal } from "@/lib/domain/platform/refusal";
import {
  type Answer,
  coverOn,
  type ExplanationDraft,
  type Gap,
  lastDayCovered,
  standingOf,
} from "@/lib/domain/supervision/books/explanation";
import { termsOf } from "@/lib/server/agreements/terms/terms-of";
import type { BookExplanation } from "@/lib/server/generated/prisma/client";
import { findFund, listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { requireRole } from "@/lib/server/platform/access/require-role";
import type { Caller } from "@/lib/server/platform/caller";
import { db } from "@/lib/server/platform/runtime";
import { type Write, write } from "@/lib/server/platform/write";

export const BOOK_KEEPERS = PAYMENT_STAFF;

/** Counts again the days that an explanation covers, or did. */
async function recount({ tx }: Write, { fundId, kind, date, until }: BookExplanation): Promise<void> {
  const explanations = await tx.bookExplanation.findMany({ where: { fundId, kind, until: { gte: date } } });
  const where = { fundId, kind, date: { gte: date, lte: until }, total: { gt: 0 } };
  for (const comparison of await tx.bookComparison.findMany({ where })) {
    const fundId_kind_date = { fundId, kind, date: comparison.date };
    await tx.bookComparison.update({ where: { fundId_kind_date }, data: standingOf(comparison, explanations) });
  }
}

const spelt = ({ key, quantityGap, valueGap }: Gap): string => JSON.stringify([key, quantityGap, valueGap]);

/** Either side accounts for some of a day's differences. They stay open until the other accepts. */
export async function explainBooks(
  caller: Caller,
  { code, date }: { code: string; date: string },
  { kind, differences: gaps, ground, text, ...draft }: ExplanationDraft,
): Promise<{ id: string }> {
  const { id: fundId, termsId } = await findFund(caller.actor, code);
  requireRole(caller.actor, ...BOOK_KEEPERS);
  return write(caller, [fundId], async (w) => {
    const comparison = await w.tx.bookComparison.findFirst({ where: { fundId, kind, date } });
    if (!comparison) throw notFound();
    if (ground === "manager-prevails" && !(await termsOf(w.tx, termsId)).supervision.books.managerPrevails)
      throw refusal("BOOKS_MANAGER_DOES_NOT_PREVAIL", {}, "ground");
    const listed = new Set(comparison.differences.map(spelt));
    const earlier = await w.tx.bookExplanation.findMany({ where: { fundId, kind, until: { gte: date } } });
    const coverOf = coverOn(comparison, earlier);
    if (gaps.some((gap) => !listed.has(spelt(gap)) || coverOf(gap))) throw conflict("BOOKS_MOVED_ON");
    const [id, until] = [randomUUID(), lastDayCovered(kind, date, draft.until)];
    const body = { kind, date, until, ground, text, gaps, valueUpTo: draft.valueUpTo ?? null };
    const by = { side: requireSide(w.actor), explainedBy: w.actor.name, explainedAt: w.now };
    await recount(w, await w.tx.bookExplanation.create({ data: { ...body, ...by, id, fundId, status: "proposed" } }));
    w.record({ log: fundId, kind: "books.explain", audience: "both", subjectId: id, body });
    return { id };
  });
}

const OUTCOMES = { accept: "accepted", decline: "declined", withdraw: "withdrawn" } as const;

/** Answers the other side's explanations, or withdraws one's own, in any number of funds, all or none. */
export async function answerExplanations(caller: Caller, { ids, answer, reason }: Answer): Promise<{ count: number }> {
  requireRole(caller.actor, ...BOOK_KEEPERS);
  const side = requireSide(caller.actor);
  if (answer === "decline" && !reason) throw invalid({ field: "reason", code: "REQUIRED" });
  const where = { id: { in: ids }, fundId: { in: (await listOpenFunds(caller.actor)).map(({ id }) => id) } };
  const found = await db().bookExplanation.findMany({ where, select: { fundId: true } });
  if (found.length < new Set(ids).size) throw notFound();
  return write(caller, [...new Set(found.map(({ fundId }) => fundId))], async (w) => {
    for (const explanation of await w.tx.bookExplanation.findMany({ where })) {
      const { id, fundId, kind, date } = explanation;
      if ((explanation.side === side) !== (answer === "withdraw")) throw forbidden("BOOKS_OTHER_SIDE");
      if (explanation.status !== "proposed") throw conflict("BOOKS_MOVED_ON");
      const data = { status: OUTCOMES[answer], answeredBy: w.actor.name, answeredAt: w.now, answerReason: reason };
      await recount(w, await w.tx.bookExplanation.update({ where: { id }, data }));
      const body = { kind, date, reason: reason ?? null };
      w.record({ log: fundId, kind: `books.${answer}`, audience: "both", subjectId: id, body });
    }
    return { count: found.length };
  });
}
