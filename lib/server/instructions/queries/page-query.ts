import { isTextColumn, type Order, ORDERS } from "@/lib/domain/instructions/list-row";
import type { Actor } from "@/lib/domain/platform/actor";
import type { Paged } from "@/lib/domain/platform/paged";
import { invalid } from "@/lib/domain/platform/refusal";
import { dateText, isUuid } from "@/lib/domain/platform/text";
import { toIso } from "@/lib/domain/platform/time";
import type { Prisma } from "@/lib/server/generated/prisma/client";
import { keyset, paging } from "@/lib/server/platform/paging";
import { type InstructionFilter, whereOf } from "./filter";

type Column = (typeof ORDERS)[Order]["columns"][number];
type Value = string | bigint | Date;

/** What `cut` reads of a row. */
export const ORDER_COLUMNS = {
  ...({ id: true, payDate: true, createdAt: true, deadline: true, dueAt: true } as const),
  ...({ amount: true, number: true, payeeName: true } as const),
} satisfies Record<Column, true>;

/** Only what a cursor of ours can hold: the database refuses other spellings of a moment with an error. */
function fitsColumn(column: Column, value: string): boolean {
  if (isTextColumn(column)) return !value.includes("\0");
  if (column === "id") return isUuid(value);
  if (column === "amount") return /^\d{1,17}$/.test(value);
  if (column === "payDate") return dateText.safeParse(value).data === value;
  return /^2\d{3}-/.test(value) && !Number.isNaN(Date.parse(value)) && toIso(new Date(value)) === value;
}

/** The cursor holds the last row's value in each column of the order. Only the first may have spaces of its own. */
function rowIn(cursor: string, columns: Column[]): Record<string, Value> {
  const words = Buffer.from(cursor, "base64url").toString().split(" ");
  const values = [words.slice(0, 1 - columns.length).join(" "), ...words.slice(1 - columns.length)];
  const sound = words.length >= columns.length && columns.every((column, i) => fitsColumn(column, values[i] ?? ""));
  if (!sound) throw invalid({ field: "cursor", code: "MALFORMED" });
  return Object.fromEntries(
    columns.map((column, i) => [column, column === "amount" ? BigInt(values[i]!) : values[i]!]),
  );
}

const cursorOf = (values: Value[]): string =>
  Buffer.from(values.map((value) => (value instanceof Date ? toIso(value) : value)).join(" ")).toString("base64url");

interface PageQuery {
  find: Pick<Prisma.InstructionFindManyArgs, "where" | "orderBy" | "take">;
  cut<Row extends Record<Column, Value>>(rows: Row[]): Paged<Row>;
}

/** How to find one page of a list, and to cut what was found. */
export async function pageQueryOf(actor: Actor, filter: InstructionFilter, now: Date): Promise<PageQuery> {
  const { limit = 50, cursor, order = "newest" } = filter;
  const { columns, direction } = ORDERS[order];
  const filtered = await whereOf(actor, filter, now);
  const directions = Object.fromEntries(columns.map((column) => [column, direction]));
  const { orderBy, past } = keyset(directions, cursor && rowIn(cursor, columns));
  const page = paging(limit);
  return {
    find: { where: { AND: [filtered, past] }, orderBy, take: page.take },
    cut: (rows) => page.cut(rows, (last) => cursorOf(columns.map((column) => last[column]))),
  };
}
