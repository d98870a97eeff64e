import { z } from "zod";
import { type Actor, hasRole } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { dateText, optionalText, uuidText } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import { answerSchema, checklistContentSchema } from "@/lib/domain/supervision/checklists/checklist";
import type { Prisma, SignedChecklist } from "@/lib/server/generated/prisma/client";
import { findById } from "@/lib/server/platform/access/find-by-id";
import { fundIdOf, fundNames, listOpenFunds } from "@/lib/server/platform/access/funds";
import { datesIn, grantsOf } from "@/lib/server/platform/access/grants";
import { keyset, lastId, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";
import { visibleLetters } from "@/lib/server/supervision/letters/letter-access";

export const checklistFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
    from: dateText.describe("Periods that end on or after it"),
    to: dateText.describe("Periods that end on or before it"),
    with: z.literal("exceptions"),
    cursor: uuidText,
  })
  .partial();

export const checklistViewSchema = z.object({
  id: z.string(),
  fundName: z.string(),
  content: checklistContentSchema,
  answers: z.array(answerSchema).describe("In the order of the content's items"),
  exceptions: z.int(),
  version: z.int(),
  reason: z.string().nullable(),
  latestId: z.string().describe("Its own id, unless it has been corrected"),
  signedBy: z.string(),
  signedAt: z.string(),
  keyFingerprint: z.string(),
  letter: z.object({ id: z.string(), number: z.string() }).nullable().describe("The one sent about its exceptions"),
});
export type ChecklistView = z.infer<typeof checklistViewSchema>;

/** Both parties see what has been signed; an auditor, the periods that end within a grant. */
async function visibleChecklists(actor: Actor): Promise<Prisma.SignedChecklistWhereInput> {
  if (!hasRole(actor, "auditor")) return { fundId: { in: (await listOpenFunds(actor)).map(({ id }) => id) } };
  const granted = (await grantsOf(actor)).map((grant) => ({ fundId: grant.fundId, periodEnd: datesIn(grant) }));
  return granted.length > 0 ? { OR: granted } : { id: { in: [] } };
}

export function findChecklist(actor: Actor, id: string): Promise<SignedChecklist> {
  return findById(id, async () =>
    db().signedChecklist.findFirst({ where: { id, AND: await visibleChecklists(actor) } }),
  );
}

async function viewer(actor: Actor, rows: SignedChecklist[]): Promise<(row: SignedChecklist) => ChecklistView> {
  const [fundOf, corrections, letters] = await Promise.all([
    fundNames(rows),
    db().signedChecklist.findMany({
      where: { fundId: { in: rows.map(({ fundId }) => fundId) }, version: { gt: 1 } },
      select: { id: true, fundId: true, periodEnd: true },
      orderBy: { version: "desc" },
    }),
    db().letter.findMany({
      where: { id: { in: rows.map(({ letterId }) => letterId) }, AND: await visibleLetters(actor) },
      select: { id: true, number: true },
    }),
  ]);
  return ({ id, fundId, periodEnd, content, answers, exceptions, version, reason, keyFingerprint, ...row }) => ({
    ...{ id, fundName: fundOf(fundId).name, content, answers, exceptions, version, reason, keyFingerprint },
    latestId: corrections.find((one) => one.fundId === fundId && one.periodEnd === periodEnd)?.id ?? id,
    signedBy: row.signedByName,
    signedAt: toIso(row.signedAt),
    letter: letters.find((letter) => letter.id === row.letterId) ?? null,
  });
}

export async function getChecklist(actor: Actor, id: string): Promise<ChecklistView> {
  const row = await findChecklist(actor, id);
  return (await viewer(actor, [row]))(row);
}

/** The latest period first. */
export async function listChecklists(
  actor: Actor,
  { fund, from, to, cursor, ...filter }: z.output<typeof checklistFilterSchema>,
): Promise<Paged<ChecklistView>> {
  const last = cursor && (await findChecklist(actor, cursor));
  const { orderBy, past } = keyset({ periodEnd: "desc", signedAt: "desc", id: "desc" }, last);
  const where = {
    fundId: await fundIdOf(actor, fund),
    periodEnd: { gte: from, lte: to },
    exceptions: filter.with && { gt: 0 },
    AND: [await visibleChecklists(actor), past],
  };
  const rows = await db().signedChecklist.findMany({ where, orderBy, take: PAGE.take });
  return PAGE.show(rows, lastId, async (shown) => shown.map(await viewer(actor, shown)));
}
