import { anyHoldsOn } from "@/lib/domain/accounting/exceptions/spell";
import { PARTIES, type Side } from "@/lib/domain/platform/actor";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { BOOK_KINDS, type BookKind } from "@/lib/domain/supervision/books/compare-books";
import { daysOwed, isDueOn, MISSING_DAYS } from "@/lib/domain/supervision/books/due-days";
import { suspensionsOf } from "@/lib/server/accounting/exceptions/suspensions";
import { calendarOf } from "@/lib/server/agreements/calendar/load-calendar";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import type { Reader } from "@/lib/server/platform/reader";
import { termsByFund } from "./book-terms";
import { BOOK_TABLES } from "./compare-entered";

export interface MissingBooks {
  fundId: string;
  kind: BookKind;
  date: string;
  sides: Side[];
}

const ofSide = (kind: BookKind, side: Side): string =>
  `FROM "${BOOK_TABLES[kind]}" WHERE "fundId" = f."id" AND "side" = '${side}'`;

const datesOf = (kind: BookKind): string =>
  `json_build_object(${PARTIES.map((side) => `'${side}', ARRAY(SELECT "date" ${ofSide(kind, side)} AND "date" >= $2)`)})`;

const BROUGHT = `
  SELECT coalesce(json_agg(b), '[]')::text AS json FROM (
    SELECT f."id" AS "fundId", s."since", ${datesOf("securities")} AS "securities", ${datesOf("trades")} AS "trades"
    FROM "Fund" f,
      least(${PARTIES.map((side) => `(SELECT min("date") ${ofSide("securities", side)})`)}) s("since")
    WHERE f."id" = ANY ($1::text::uuid[]) AND f."absentSide" IS NULL AND s."since" IS NOT NULL
  ) b`;

type Brought = { fundId: string; since: string } & Record<BookKind, Record<Side, string[]>>;

/** Recent comparisons that the terms require and that a side's books hold up. Nothing is owed before a fund's first table. */
export async function missingBooks(reader: Reader, fundIds: string[]): Promise<MissingBooks[]> {
  const today = beijingDate(reader.now);
  const funds = await queryJson<Brought[]>(reader.tx, BROUGHT, sqlArray(fundIds), addDays(today, -MISSING_DAYS));
  if (funds.length === 0) return [];
  const ids = funds.map(({ fundId }) => fundId);
  const [calendar, termsOfFund] = [await calendarOf(reader), await termsByFund(reader.tx, ids)];
  const suspensions = await suspensionsOf(reader.tx, ids);
  const owedBy = new Map<string, string[]>();
  return funds.flatMap(({ fundId, since, ...brought }) =>
    BOOK_KINDS.flatMap((kind) => {
      const terms = termsOfFund.get(fundId);
      const frequency = terms?.supervision.books[kind];
      if (!frequency) return [];
      const lag = terms.valuation.lagDays;
      const owed = owedBy.get(frequency + lag) ?? daysOwed(calendar, frequency, today, lag);
      owedBy.set(frequency + lag, owed);
      // A valued day is about to be published, so its trades cannot wait for tomorrow.
      const valued = frequency === "before-publication" ? PARTIES.flatMap((side) => brought.securities[side]) : [];
      return [...new Set([...owed, ...valued.filter((date) => isDueOn(calendar, frequency, date))])]
        .map((date) => ({ fundId, kind, date, sides: PARTIES.filter((side) => !brought[kind][side].includes(date)) }))
        .filter(({ date, sides }) => date >= since && sides.length > 0 && !anyHoldsOn(suspensions.get(fundId), date));
    }),
  );
}
