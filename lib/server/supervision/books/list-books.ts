import { z } from "zod";
import { type Actor, PARTIES } from "@/lib/domain/platform/actor";
import { groupBy } from "@/lib/domain/platform/group-by";
import type { Paged } from "@/lib/domain/platform/paged";
import { dateText, optionalText } from "@/lib/domain/platform/text";
import { BOOK_KINDS } from "@/lib/domain/supervision/books/compare-books";
import { BOOK_STATUSES, statusOf } from "@/lib/domain/supervision/books/explanation";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { requireSide } from "@/lib/server/platform/access/party-side";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { BookComparison } from "@/lib/server/generated/prisma/client";
import { offsetCursor, PAGE } from "@/lib/server/platform/paging";
import { plainReader } from "@/lib/server/platform/reader";
import { missingBooks } from "./missing-books";

export const bookFilterSchema = z
  .object({
    fund: optionalText(20).describe("A fund's code"),
    date: dateText.describe("Without it: all that is open or missing, and each fund's latest comparison"),
    kind: z.enum(BOOK_KINDS),
    status: z.enum(BOOK_STATUSES),
    cursor: offsetCursor,
  })
  .partial();

export const bookRowSchema = z.object({
  fundCode: z.string(),
  fundName: z.string(),
  kind: z.enum(BOOK_KINDS),
  date: z.string(),
  status: z.enum(BOOK_STATUSES),
  due: z.boolean().describe("The terms require this comparison"),
  total: z.int().describe("How many differences"),
  unexplained: z.int(),
  awaits: z.array(z.enum(PARTIES)).describe("Whose books, or whose answer to an explanation"),
  days: z.int().describe("For missing books: how many days lack the same, of which this is the first"),
});
export type BookRow = z.output<typeof bookRowSchema>;

const COLUMNS = `"fundId", "kind", "date", "due", "total", "unexplained", "awaitsManager", "awaitsCustodian", "isOpen"`;

/** Each fund's latest up to day `$2`, and all that are open. */
const COMPARED = `
  SELECT coalesce(json_agg(c), '[]')::text AS json FROM (
    SELECT ${COLUMNS} FROM "BookComparison" WHERE "isOpen" AND "fundId" = ANY ($1::text::uuid[])
    UNION SELECT latest.* FROM unnest($1::text::uuid[]) f("id"), unnest('{${BOOK_KINDS}}'::text[]) k("name"), LATERAL (
      SELECT ${COLUMNS} FROM "BookComparison" WHERE "fundId" = f."id" AND "kind" = k."name" AND "date" <= $2::text
      ORDER BY "date" DESC LIMIT 1
    ) latest
  ) c`;

const worstFirst = (a: BookRow, b: BookRow): number =>
  BOOK_STATUSES.indexOf(a.status) - BOOK_STATUSES.indexOf(b.status) ||
  a.date.localeCompare(b.date) ||
  a.fundCode.localeCompare(b.fundCode) ||
  a.kind.localeCompare(b.kind);

export async function listBooks(
  actor: Actor,
  { fund, date, kind, status, cursor = 0 }: z.output<typeof bookFilterSchema>,
): Promise<Paged<BookRow, number>> {
  requireSide(actor);
  const [reader, funds] = await Promise.all([plainReader(actor), listOpenFunds(actor, fund ? { code: fund } : {})]);
  const ids = funds.map(({ id }) => id);
  const names = new Map(funds.map(({ id, code, name }) => [id, { fundCode: code, fundName: name }]));
  const isAsked = (row: Pick<BookRow, "date" | "kind">): boolean =>
    row.date === (date ?? row.date) && row.kind === (kind ?? row.kind);
  const rowOf = ({ fundId, kind, date }: Pick<BookComparison, "fundId" | "kind" | "date">) =>
    ({ fundCode: "", fundName: "", ...names.get(fundId), kind, date }) satisfies Partial<BookRow>;
  const compared = await queryJson<BookComparison[]>(reader.tx, COMPARED, sqlArray(ids), date ?? "9999-12-31");
  const missing = (await missingBooks(reader, ids)).filter(isAsked).sort((a, b) => a.date.localeCompare(b.date));
  const rows: BookRow[] = compared.filter(isAsked).map((one) => ({
    ...rowOf(one),
    ...{ status: statusOf(one), due: one.due, total: one.total, unexplained: one.unexplained, days: 1 },
    awaits: PARTIES.filter((side) => (side === "manager" ? one.awaitsManager : one.awaitsCustodian) > 0),
  }));
  for (const [first, ...later] of groupBy(missing, (one) => [one.fundId, one.kind, one.sides].join()).values()) {
    if (!first) continue;
    const days = later.length + 1;
    rows.push({ ...rowOf(first), status: "missing", due: true, total: 0, unexplained: 0, awaits: first.sides, days });
  }
  const shown = rows.filter((row) => row.status === (status ?? row.status)).sort(worstFirst);
  return PAGE.cutAt(cursor, shown.slice(cursor, cursor + PAGE.take));
}
