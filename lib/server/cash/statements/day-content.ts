import { namedAs } from "@/lib/domain/cash/account";
import { NEAR_DAYS } from "@/lib/domain/cash/expected";
import { type Break, type DayContent, dayContentOf, type DayStatus } from "@/lib/domain/cash/statements/day";
import { digestOf } from "@/lib/domain/platform/log/canonical";
import { addDays } from "@/lib/domain/platform/time";
import type { Account } from "@/lib/server/cash/accounts/find-account";
import type { DaySignOff } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { bankBalances } from "./balances";
import type { DayHistory } from "./day-history";
import type { MatchedLine } from "./matching";

/** Matched lines that the bank and the books put on different sides of the day's end. */
const STRADDLING = `
  SELECT l."date", l."amount", l."bookAs", l."memo", e."valueDate" AS "bookedOn"
  FROM "StatementLine" l, LATERAL (
    SELECT * FROM "CurrentEntry" WHERE "accountId" = l."accountId" AND "seq" = l."entrySeq" OFFSET 0
  ) e
  WHERE l."accountId" = $1::uuid AND l."date" BETWEEN $3 AND $4 AND (l."date" <= $2) <> (e."valueDate" <= $2)`;

type Tied = Pick<MatchedLine, "date" | "amount" | "bookAs" | "memo"> & { bookedOn: string };

function timingBreak({ date, amount, bookAs: reference, memo, bookedOn }: Tied): Break {
  const dates = date < bookedOn ? { date, clearsOn: bookedOn } : { date: bookedOn, clearsOn: date };
  return { side: date < bookedOn ? "bank" : "books", ...dates, amount, reference, memo, explanation: null };
}

async function breaksAt(
  tx: Tx,
  accountId: string,
  day: string,
  open: MatchedLine[],
  { absent }: DayHistory,
): Promise<Break[]> {
  const near = [addDays(day, -NEAR_DAYS), addDays(day, NEAR_DAYS)];
  const straddling = await tx.$queryRawUnsafe<Tied[]>(STRADDLING, accountId, day, ...near);
  // An entry posted since the last import is as good as tied, though no write has recorded it yet.
  const tied = open.flatMap(({ match, ...line }) =>
    match?.kind === "entry" ? [{ ...line, bookedOn: match.date, entryId: match.id }] : [],
  );
  const tiedEntries = new Set(tied.map(({ entryId }) => entryId));
  return [
    ...[...straddling, ...tied.filter(({ date, bookedOn }) => date <= day !== bookedOn <= day)].map(timingBreak),
    ...open
      .filter(({ date, match }) => date <= day && match?.kind !== "entry")
      .map(({ date, amount, bookAs: reference, memo, explanation }): Break => ({
        ...{ side: "bank", date, amount, reference, memo },
        ...{ explanation, clearsOn: null },
      })),
    ...absent
      .filter(({ id }) => !tiedEntries.has(id))
      .map(({ date, amount, reference, memo }): Break => ({
        ...{ side: "books", date, amount, reference, memo },
        ...{ explanation: null, clearsOn: null },
      })),
  ];
}

/** A day's two balances and what lies between them, as things stand. `open` is from `matchOpenLines`. */
export async function loadDayContent(
  tx: Tx,
  account: Account,
  place: Pick<DayContent, "installation" | "fundCode" | "date">,
  open: MatchedLine[],
  history: DayHistory,
): Promise<DayContent> {
  const { date } = place;
  const bank = (await bankBalances(tx, account.id, [date])).get(date) ?? null;
  const breaks = await breaksAt(tx, account.id, date, open, history);
  return dayContentOf({ ...place, ...namedAs(account) }, { bank, books: history.bookBalance }, breaks);
}

export const lastSignOff = (tx: Tx, accountId: string, date: string): Promise<DaySignOff | null> =>
  tx.daySignOff.findFirst({ where: { accountId, date }, orderBy: { round: "desc" } });

/**
 * A signature stands while the balances that it is on do. The manager countersigns the breaks too, so until then they
 * must not have changed either.
 */
export function statusOf(
  signOff: Pick<DaySignOff, "status" | "content"> | null | undefined,
  now: DayContent | Pick<DayContent, "bankBalance" | "bookBalance">,
): DayStatus {
  if (!signOff) return "unsigned";
  const signed = signOff.content;
  if (signed.bankBalance !== now.bankBalance || signed.bookBalance !== now.bookBalance) return "changed";
  if (signOff.status === "awaiting" && "breaks" in now && digestOf(signed) !== digestOf(now)) return "changed";
  return signOff.status as DayStatus;
}
