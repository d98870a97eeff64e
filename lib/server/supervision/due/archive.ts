import { z } from "zod";
import { THING_NAMES } from "@/lib/domain/agreements/duties/things-due";
import type { Actor } from "@/lib/domain/platform/actor";
import { pageOf } from "@/lib/domain/platform/paged";
import { date, fileRef, id } from "@/lib/domain/platform/shapes";
import { dateText, optionalText } from "@/lib/domain/platform/text";
import { beijingDate } from "@/lib/domain/platform/time";
import { type Delivery, DELIVERY_KINDS } from "@/lib/domain/supervision/due/deliveries";
import { retentionOf } from "@/lib/domain/supervision/due/retention";
import { translate } from "@/lib/i18n/translate";
import type { MatterOf } from "@/lib/server/agreements/matters/kind";
import { visibleMatters } from "@/lib/server/agreements/matters/matter-access";
import { termsOfEach } from "@/lib/server/agreements/terms/terms-of";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { fundIdOf, visibleFunds } from "@/lib/server/platform/access/funds";
import { likeLiteral } from "@/lib/server/platform/database/containing";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { offsetCursor, PAGE } from "@/lib/server/platform/paging";
import { db } from "@/lib/server/platform/runtime";

export const archiveFilterSchema = z
  .object({
    q: optionalText(100).describe("Words, each in its title, note or file's name, or in its fund's code or name"),
    fund: optionalText(20).describe("A fund's code"),
    thing: z.enum(THING_NAMES),
    from: dateText,
    to: dateText,
    cursor: offsetCursor,
  })
  .partial();
type Filter = z.output<typeof archiveFilterSchema>;

const filedSchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  thing: z.enum(THING_NAMES),
  date,
  subject: z.string().optional(),
  file: fileRef,
  matterId: id.nullable().describe("Null for the agreement that the fund was opened with"),
  isReplaced: z.boolean().describe("A later version has been confirmed"),
  filedOn: date,
  years: z.int(),
  keepUntil: date.nullable().describe("Null where the years start when the fund ends"),
});
export type Filed = z.infer<typeof filedSchema>;
export const archiveSchema = pageOf(filedSchema).extend({ nextCursor: z.int().nullable() });

type Found = Pick<Filed, "thing" | "date" | "subject" | "file" | "matterId" | "isReplaced" | "filedOn"> & {
  fundId: string;
};
type Fund = Record<"id" | "code" | "name", string> & { openedAt: Date | null };

const wordsOf = (q = ""): string[] => q.toLowerCase().split(/\s+/).filter(Boolean);
const hasWord = (word: string, ...texts: string[]): boolean => texts.some((text) => text.toLowerCase().includes(word));

const AGREEMENTS = `
  SELECT coalesce(json_object_agg("id", "proposal" -> 'agreement'), '{}')::text AS json
  FROM "Fund" WHERE "id" = ANY ($1::text::uuid[]) AND "proposal" -> 'agreement' IS NOT NULL`;

async function openingAgreements(
  funds: Fund[],
  { q, thing = "agreement", from = "0", to = "9" }: Filter,
): Promise<Found[]> {
  if (thing !== "agreement") return [];
  const files = await queryJson<Record<string, Filed["file"]>>(
    db(),
    AGREEMENTS,
    sqlArray(funds.map((fund) => fund.id)),
  );
  return funds.flatMap(({ id: fundId, code, name, openedAt }) => {
    const [file, day] = [files[fundId], openedAt && beijingDate(openedAt)];
    if (!file || !day || day < from || day > to) return [];
    const isFound = wordsOf(q).every((word) =>
      hasWord(word, code, name, file.name, translate("zh", "things.agreement")),
    );
    return isFound ? { fundId, thing, date: day, file, matterId: null, isReplaced: false, filedOn: day } : [];
  });
}

function holding(word: string, funds: Fund[]): Prisma.MatterWhereInput {
  const literal = likeLiteral(word);
  const paths = [["title"], ["values", "note"], ["values", "file", "name"]];
  const named = funds.filter(({ code, name }) => hasWord(word, code, name)).map((fund) => fund.id);
  return {
    OR: [
      { fundId: { in: named } },
      ...paths.map((path) => ({ content: { path, string_contains: literal, mode: "insensitive" as const } })),
    ],
  };
}

async function deliveries(
  actor: Actor,
  funds: Fund[],
  { q, thing, from, to }: Filter,
  skip: number,
  take: number,
): Promise<Found[]> {
  const signed = { kind: { in: DELIVERY_KINDS }, status: "confirmed" as const };
  const rows = (await db().matter.findMany({
    where: {
      ...{ ...signed, fundId: { in: funds.map((fund) => fund.id) }, date: { gte: from, lte: to } },
      key: thing && { startsWith: `${thing}:` },
      AND: [await visibleMatters(actor), ...wordsOf(q).map((word) => holding(word, funds))],
    },
    ...{ orderBy: [{ date: "desc" }, { fund: { code: "asc" } }, { seq: "desc" }], skip, take },
  })) as MatterOf<Delivery>[];
  const where = { ...signed, OR: rows.map(({ fundId, key, seq }) => ({ fundId, key, seq: { gt: seq } })) };
  const later =
    rows.length > 0 ? await db().matter.findMany({ where, select: { fundId: true, key: true, seq: true } }) : [];
  return rows.map(({ id: matterId, fundId, key, seq, decidedAt, proposedAt, content: { values } }) => ({
    ...{ fundId, matterId, thing: values.thing, date: values.date, subject: values.subject, file: values.file },
    isReplaced: later.some((one) => one.fundId === fundId && one.key === key && one.seq > seq),
    filedOn: beijingDate(decidedAt ?? proposedAt),
  }));
}

/** The agreements that funds were opened with, and then every version that was confirmed, newest first. */
export async function listArchive(actor: Actor, filter: Filter): Promise<z.infer<typeof archiveSchema>> {
  const { cursor = 0 } = filter;
  const funds = await db().fund.findMany({
    where: { id: await fundIdOf(actor, filter.fund), termsId: { not: null }, AND: visibleFunds(actor) },
    select: { id: true, code: true, name: true, openedAt: true, termsId: true, closedOn: true },
    orderBy: { code: "asc" },
  });
  const agreements = await openingAgreements(funds, filter);
  const rest = await deliveries(actor, funds, filter, Math.max(0, cursor - agreements.length), PAGE.take);
  const { items, nextCursor } = PAGE.cutAt(cursor, [...agreements.slice(cursor), ...rest]);
  const byId = new Map(funds.map((fund) => [fund.id, fund]));
  const termsOf = await termsOfEach(
    db(),
    items.flatMap(({ fundId }) => byId.get(fundId)?.termsId ?? []),
  );
  return {
    nextCursor,
    items: items.flatMap(({ fundId, ...found }) => {
      const fund = byId.get(fundId);
      if (!fund?.termsId) return [];
      const retention = retentionOf(termsOf(fund.termsId), found.thing, found.filedOn, fund.closedOn);
      return { fundCode: fund.code, fundName: fund.name, ...found, ...retention };
    }),
  };
}
