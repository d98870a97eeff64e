import { z } from "zod";
import { isBlindTo } from "@/lib/domain/instructions/paper/actions";
import type { Arrival, PaperKind, PaperStatus } from "@/lib/domain/instructions/paper/paper";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Currency } from "@/lib/domain/platform/money/currency";
import { optionalText, uuidText } from "@/lib/domain/platform/text";
import type { Paper as PaperRow, Prisma } from "@/lib/server/generated/prisma/client";
import { findFund } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";
import { findPaper, visiblePapers } from "./access";
import { paperFrom } from "./load-paper";

const PAGE_SIZE = 50;

export const PAPER_VIEWS = ["waiting", "disputed", "originals"] as const;

const VIEWS: Record<(typeof PAPER_VIEWS)[number], Prisma.PaperWhereInput> = {
  waiting: { status: { in: ["pending", "disagreed"] } },
  disputed: { disputed: true },
  originals: { status: "entered", originalDueDate: { not: null } },
};

export const paperFilterSchema = z
  .object({
    view: z.enum(PAPER_VIEWS),
    fund: optionalText(20),
    number: optionalText(35),
    instruction: uuidText,
    cursor: uuidText,
  })
  .partial();
export type PaperFilter = z.output<typeof paperFilterSchema>;

export interface ListedPaper {
  id: string;
  kind: PaperKind;
  status: PaperStatus;
  fundCode: string;
  fundName: string;
  number: string;
  payDate: string;
  instructionId: string | null;
  arrival: Arrival;
  /** Null for a cancellation. */
  currency: Currency | null;
  /** Null too for anyone who may yet key it blind. */
  amount: string | null;
  recordedBy: string;
  recordedAt: Date;
  disputed: boolean;
  originalDueDate: string | null;
}

export async function listedFrom(actor: Actor, rows: PaperRow[]): Promise<ListedPaper[]> {
  if (rows.length === 0) return [];
  const [funds, people] = await Promise.all([
    db().fund.findMany({
      where: { id: { in: rows.map(({ fundId }) => fundId) } },
      select: { id: true, code: true, name: true },
    }),
    db().person.findMany({
      where: { id: { in: rows.map(({ recordedById }) => recordedById) } },
      select: { id: true, name: true },
    }),
  ]);
  return rows.map(paperFrom).map((paper) => {
    const { id, kind, status, number, payDate, instructionId, arrival, recordedAt, disputed, originalDueDate } = paper;
    const fund = funds.find((candidate) => candidate.id === paper.fundId);
    const keyed = paper.kind === "instruction" ? paper.keyed : null;
    return {
      ...{ id, kind, status, number, payDate, instructionId, arrival, recordedAt, disputed, originalDueDate },
      fundCode: fund?.code ?? "",
      fundName: fund?.name ?? "",
      currency: keyed?.currency ?? null,
      amount: keyed && !isBlindTo(actor, paper) ? keyed.amount : null,
      recordedBy: people.find((person) => person.id === paper.recordedById)?.name ?? "",
    };
  });
}

async function whereOf(
  actor: Actor,
  { view, fund, number, instruction, cursor }: PaperFilter,
): Promise<Prisma.PaperWhereInput> {
  const last = cursor && (await findPaper(actor, cursor));
  const older = last
    ? { OR: [{ recordedAt: { lt: last.recordedAt } }, { recordedAt: last.recordedAt, id: { lt: last.id } }] }
    : {};
  return {
    fundId: fund ? (await findFund(actor, fund)).id : undefined,
    number: number || undefined,
    instructionId: instruction,
    AND: [await visiblePapers(actor), view ? VIEWS[view] : {}, older],
  };
}

/** Newest first. */
export async function listPapers(
  actor: Actor,
  filter: PaperFilter,
): Promise<{ items: ListedPaper[]; nextCursor: string | null }> {
  const where = await whereOf(actor, filter);
  const rows = await db().paper.findMany({
    where,
    orderBy: [{ recordedAt: "desc" }, { id: "desc" }],
    take: PAGE_SIZE + 1,
  });
  const items = await listedFrom(actor, rows.slice(0, PAGE_SIZE));
  return { items, nextCursor: rows.length > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null };
}

export async function countPapers(actor: Actor, filter: PaperFilter): Promise<number> {
  return db().paper.count({ where: await whereOf(actor, filter) });
}
