import { z } from "zod";
import type { Paged } from "@/lib/domain/platform/paged";

type CursorOf<Row, Cursor> = (last: Row, next: Row) => Cursor;

interface Paging {
  /** What a query takes: one row more than a page, to learn whether another page follows. */
  take: number;
  cut<Row, Cursor>(rows: Row[], cursorOf: CursorOf<Row, Cursor>): Paged<Row, Cursor>;
  /** The same, with the page's rows turned into what is shown of them. */
  show<Row, Cursor, Item>(
    rows: Row[],
    cursorOf: CursorOf<Row, Cursor>,
    viewsOf: (shown: Row[]) => Item[] | Promise<Item[]>,
  ): Promise<Paged<Item, Cursor>>;
  /** For a list whose cursor counts the rows before the page. `rows` begin at that offset. */
  cutAt<Row>(offset: number, rows: Row[]): Paged<Row, number>;
}

export function paging(size: number): Paging {
  const cut: Paging["cut"] = (rows, cursorOf) => {
    const [last, next] = [rows[size - 1], rows[size]];
    return { items: rows.slice(0, size), nextCursor: last && next ? cursorOf(last, next) : null };
  };
  return {
    take: size + 1,
    cut,
    async show(rows, cursorOf, viewsOf) {
      const { items, nextCursor } = cut(rows, cursorOf);
      return { items: await viewsOf(items), nextCursor };
    },
    cutAt: (offset, rows) => cut(rows, () => offset + size),
  };
}

/** The usual size. */
export const PAGE = paging(50);

export const offsetCursor = z.coerce.number().int().min(0).max(1_000_000);

export const lastId = (last: { id: string }): string => last.id;
export const lastCode = (last: { code: string }): string => last.code;
export const seqText = (last: { seq: number }): string => String(last.seq);

/** Some lists' cursors name the first row of the next page, which `startingAt` then finds. */
export const nextId = (_last: unknown, next: { id: string }): string => next.id;
export const startingAt = (id: string | undefined): { id: string } | undefined => (id ? { id } : undefined);

export type Direction = "asc" | "desc";

/**
 * An order, whose columns together must tell any two rows apart, and the condition for the rows past `last` in it.
 * Unlike skipping a row, this holds when `last` has since left the list. Null, for a cursor that names no row, has
 * nothing past it.
 */
export function keyset<Column extends string>(
  order: Record<Column, Direction>,
  last?: Record<NoInfer<Column>, unknown> | null | "",
): { orderBy: Partial<Record<Column, Direction>>[]; past: object } {
  const columns = Object.keys(order) as Column[];
  const orderBy = columns.map((column) => ({ [column]: order[column] }) as Record<Column, Direction>);
  const [first] = columns;
  if (!last || !first) return { orderBy, past: last === null ? { id: { in: [] } } : {} };
  const beyond = (column: Column): string => (order[column] === "asc" ? "gt" : "lt");
  const OR = columns.map((column, index) => ({
    ...Object.fromEntries(columns.slice(0, index).map((earlier) => [earlier, last[earlier]])),
    [column]: { [beyond(column)]: last[column] },
  }));
  // The first column is bounded by itself too, so that an index scan starts there.
  return { orderBy, past: { [first]: { [`${beyond(first)}e`]: last[first] }, OR } };
}
