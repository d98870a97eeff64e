import { z } from "zod";
import { refusal } from "./refusal";
import { dateText, monthText } from "./text";
import { addDays, isDate } from "./time";

/** A run of days with both its ends. A null end is open. */
export interface Days {
  from: string | null;
  to: string | null;
}

export const leftOutSchema = z
  .array(
    z.strictObject({
      from: dateText.nullable().describe("Null: from the beginning"),
      to: dateText.nullable().describe("Null: with no end"),
      funds: z.array(z.string()).describe("Funds’ codes"),
    }),
  )
  .describe("Days that were asked for and lie outside an auditor’s grants. The answer says nothing of them");
export type LeftOut = z.infer<typeof leftOutSchema>;

/** A query's members, parsed or as they stand in an address. */
export type Asked = Readonly<Record<string, unknown>>;

const [FIRST_DAY, LAST_DAY] = ["0000-01-01", "9999-12-31"];

const dateIn = (value: unknown): string | null =>
  typeof value === "string" && isDate(value.trim()) ? value.trim() : null;

/** The days that a query asks about: `from` and `to`, or one `date`, or a `month`. */
export function daysAsked(asked: Asked): Days {
  const month = monthText.safeParse(asked.month).data;
  const lastOfMonth = month && [31, 30, 29, 28].map((day) => `${month}-${day}`).find(isDate);
  const day = dateIn(asked.date) ?? dateIn(asked.on);
  return {
    from: dateIn(asked.from) ?? day ?? (month ? `${month}-01` : null),
    to: dateIn(asked.to) ?? day ?? lastOfMonth ?? null,
  };
}

/** Reversed dates match nothing, which would read as "there were none". */
export function requireDatesInOrder(asked: Asked): void {
  const [from, to] = [dateIn(asked.from), dateIn(asked.to)];
  if (from && to && to < from) throw refusal("EVIDENCE_PERIOD_REVERSED", undefined, "to");
}

/** The parts of `asked` that none of `others` covers, in order. */
export function daysOutside(asked: Days, others: readonly Days[]): Days[] {
  let parts = [{ from: asked.from ?? FIRST_DAY, to: asked.to ?? LAST_DAY }];
  for (const other of others) {
    const [first, last] = [other.from ?? FIRST_DAY, other.to ?? LAST_DAY];
    parts = parts.flatMap(({ from, to }) => [
      ...(from < first ? [{ from, to: to < first ? to : addDays(first, -1) }] : []),
      ...(to > last ? [{ from: from > last ? from : addDays(last, 1), to }] : []),
    ]);
  }
  return parts
    .filter(({ from, to }) => from <= to)
    .map(({ from, to }) => ({ from: from === FIRST_DAY ? null : from, to: to === LAST_DAY ? null : to }));
}

/** What each fund's grants leave of `asked`. Funds that lack the same days are named together. */
export function leftOutBy(asked: Days, funds: readonly { code: string; granted: Days[] }[]): LeftOut {
  const gaps = new Map<string, LeftOut[number]>();
  for (const { code, granted } of funds) {
    for (const days of daysOutside(asked, granted)) {
      const key = `${days.from ?? FIRST_DAY} ${days.to ?? LAST_DAY}`;
      const gap = gaps.get(key) ?? { ...days, funds: [] };
      gaps.set(key, gap);
      gap.funds.push(code);
    }
  }
  return [...gaps].sort(([a], [b]) => a.localeCompare(b)).map(([, gap]) => gap);
}
