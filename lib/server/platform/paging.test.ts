import fc from "fast-check";
import { expect, test } from "vitest";
import { type Direction, keyset, lastId, nextId, paging } from "./paging";

type Row = { id: string; day: number; hour: number };
type Value = Row[keyof Row];

const SEED = { seed: 20260303 };
const rowsOf = fc
  .array(fc.record({ day: fc.nat(3), hour: fc.nat(2) }), { maxLength: 30 })
  .map((rows) => rows.map((row, index): Row => ({ ...row, id: `r${index}` })));
const direction = fc.constantFrom<Direction>("asc", "desc");
const sizes = fc.integer({ min: 1, max: 6 });

const OPERATORS: Record<string, (value: Value, bound: never) => boolean> = {
  lt: (value, bound) => value < bound,
  lte: (value, bound) => value <= bound,
  gt: (value, bound) => value > bound,
  gte: (value, bound) => value >= bound,
  in: (value, bound: Value[]) => bound.includes(value),
};

/** As much of Prisma's `where` as a keyset uses. */
function matches(row: Row, where: object): boolean {
  return Object.entries(where).every(([column, test]) => {
    if (column === "OR") return test.some((one: object) => matches(row, one));
    const value = row[column as keyof Row];
    if (typeof test !== "object") return value === test;
    return Object.entries(test).every(([operator, bound]) => OPERATORS[operator]?.(value, bound as never));
  });
}

function findMany(rows: Row[], { past, orderBy }: { past: object; orderBy: object[] }, take?: number): Row[] {
  const order = orderBy.flatMap((one) => Object.entries(one)) as [keyof Row, Direction][];
  const compare = (a: Row, b: Row): number => {
    const [column, way] = order.find(([name]) => a[name] !== b[name]) ?? ["id", "asc"];
    return a[column] < b[column] === (way === "asc") ? -1 : 1;
  };
  const found = rows.filter((row) => matches(row, past));
  return found.sort(compare).slice(0, take);
}

test("walking a keyset gives every row once, even when each page's rows leave the list", () => {
  const orders = fc.record({ day: direction, hour: direction, id: direction });
  const property = fc.property(rowsOf, orders, sizes, fc.boolean(), (rows, order, size, leaving) => {
    const { take, cut } = paging(size);
    const seen: Row[] = [];
    let cursor: string | null = "";
    while (cursor !== null) {
      const last: Row | undefined = rows.find(({ id }) => id === cursor);
      const listed = rows.filter((row) => !leaving || !seen.includes(row));
      const { items, nextCursor } = cut(findMany(listed, keyset(order, last), take), lastId);
      expect(items).toHaveLength(Math.min(size, rows.length - seen.length));
      seen.push(...items);
      expect(nextCursor === null).toBe(seen.length === rows.length);
      cursor = nextCursor;
    }
    expect(seen).toEqual(findMany(rows, keyset(order, undefined)));
  });
  fc.assert(property, SEED);
});

test("walking by offset gives every row once", () => {
  const property = fc.property(rowsOf, sizes, (rows, size) => {
    const seen: Row[] = [];
    let offset: number | null = 0;
    while (offset !== null) {
      const page: { items: Row[]; nextCursor: number | null } = paging(size).cutAt(offset, rows.slice(offset));
      seen.push(...page.items);
      offset = page.nextCursor;
    }
    expect(seen).toEqual(rows);
  });
  fc.assert(property, SEED);
});

test("nothing is past a cursor that names no row", () => {
  expect(findMany([{ id: "a", day: 1, hour: 1 }], keyset({ id: "asc" }, null))).toEqual([]);
});

test("only the page's own rows are shown, and a cursor can name the next page's first", async () => {
  const page = await paging(2).show([{ id: "a" }, { id: "b" }, { id: "c" }], nextId, (shown) => shown.map(lastId));
  expect(page).toEqual({ items: ["a", "b"], nextCursor: "c" });
});
