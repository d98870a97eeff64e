import { randomUUID } from "node:crypto";
import { z } from "zod";
import { namedAs } from "@/lib/domain/cash/account";
import { whyNotOf } from "@/lib/domain/cash/statements/of-account";
import { newLinesInSteps } from "@/lib/domain/cash/statements/overlap";
import { type BankLine, type BankStatement, missingPages } from "@/lib/domain/cash/statements/statement";
import { groupBy } from "@/lib/domain/platform/group-by";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { paced } from "@/lib/formats/pace";
import { type Account, findAccount, lifeOf } from "@/lib/server/cash/accounts/find-account";
import { sqlArray } from "@/lib/server/platform/database/query-json";
import type { Write } from "@/lib/server/platform/write";
import { bankBalances } from "./balances";
import { tieToEntries } from "./matching";
import { readLines } from "./read-lines";
import { storeLines } from "./store-lines";

export const importedSchema = z.object({
  id: z.string().nullable().describe("Null if it brought nothing new, and so was not stored"),
  added: z.int(),
  repeated: z.int().describe("Lines that an earlier statement had brought"),
  matched: z.int().describe("Of those added, how many were already on the account"),
  missingPages: z.array(z.int()).optional().describe("Of a statement in pages, those known to be still to come"),
});
export type Imported = z.infer<typeof importedSchema>;

interface NamedStatement extends BankStatement {
  /** Its id, unless it is the currency's main account. */
  account?: string;
  /** The file's name; null for a balance that was typed in. */
  name: string | null;
  sha256?: string;
  /** What the importer said of lines whose direction the file does not prove. */
  directions?: string;
}

const LINES_OF_DAYS = `
  SELECT l.* FROM unnest($2::text::text[]) d("date"), LATERAL (
    SELECT * FROM "StatementLine" WHERE "accountId" = $1::uuid AND "date" = d."date" AND "status" <> 'withdrawn' OFFSET 0
  ) l`;

export const datesOf = ({ entries, closings }: BankStatement): string[] =>
  [...new Set([...entries.map(({ date }) => date), ...Object.keys(closings)])].sort();

async function requireDatesInLife(w: Write, account: Account, dates: string[]): Promise<void> {
  const { opened, today } = await lifeOf(w.tx, account, w.now);
  const date = dates.find((day) => day < opened || day > today);
  if (date) throw refusal("STATEMENT_DATE", { date, opened, today });
}

/** A morning's export imported after the whole day's must not wind the day's balance back. */
function isOutdated(date: string, lines: Record<"stated" | "known" | "fresh", Map<string, BankLine[]>>): boolean {
  const stated = lines.stated.get(date)?.length ?? 0;
  return stated > 0 && !lines.fresh.has(date) && stated < (lines.known.get(date)?.length ?? 0);
}

/** The pages that these days' imports lack. Without a closing balance, there is one more than the highest. */
async function pagesToCome(
  w: Write,
  accountId: string,
  dates: string[],
  pages: number[],
  isClosed: boolean,
): Promise<number[] | undefined> {
  if (pages.length === 0) return undefined;
  const earlier = await w.tx.statementDay.findMany({
    where: { accountId, date: { in: dates }, statement: { withdrawnAt: null } },
    select: { statement: { select: { pages: true } } },
  });
  const present = [...pages, ...earlier.flatMap(({ statement }) => statement.pages)];
  return missingPages(isClosed ? present : [...present, Math.max(...present) + 2]);
}

/**
 * Takes in the bank's lines from any source, inside a write that holds the fund's lock. It adds only those that no
 * earlier statement brought, ties them to entries already booked, and moves no money.
 */
export async function addStatement(w: Write, fundId: string, statement: NamedStatement): Promise<Imported> {
  const { currency, entries, closings, name, sha256, directions, pages = [] } = statement;
  const account = await findAccount(w.tx, fundId, statement);
  const accountId = account.id;
  const mismatch = whyNotOf(statement, account);
  if (mismatch) throw refusal(mismatch.code, mismatch.params);
  const dates = datesOf(statement);
  await requireDatesInLife(w, account, dates);

  const known = await readLines(w.tx, "import", LINES_OF_DAYS, accountId, sqlArray(dates));
  const fresh = await paced(newLinesInSteps(entries, known));
  const byDate = (lines: BankLine[]): Map<string, BankLine[]> => groupBy(lines, ({ date }) => date);
  const lines = { stated: byDate(entries), known: byDate(known), fresh: byDate(fresh) };
  // A last page has fewer lines than its day, and the day's balance all the same.
  const isLaterPage = pages.length > 0 && !pages.includes(1);
  const days = dates.map((date) => ({
    date,
    closing: !isLaterPage && isOutdated(date, lines) ? null : (closings[date] ?? null),
  }));
  const counts = { added: fresh.length, repeated: entries.length - fresh.length };
  const balances = await bankBalances(w.tx, accountId, dates);
  const isClosed = Object.keys(closings).length > 0 || balances.has(dates.at(-1) ?? "");
  const toCome = await pagesToCome(w, accountId, dates, pages, isClosed);
  if (fresh.length === 0 && days.every(({ date, closing }) => closing === null || closing === balances.get(date)))
    return { id: null, ...counts, matched: 0, missingPages: toCome };

  const id = randomUUID();
  const last = await w.tx.statement.findFirst({ where: { accountId }, orderBy: { number: "desc" } });
  const number = (last?.number ?? 0) + 1;
  const origin = { name, sha256, importedById: w.actor?.id, importedAt: w.now };
  await w.tx.statement.create({ data: { id, fundId, accountId, number, pages, ...origin, ...counts } });
  await w.tx.statementDay.createMany({ data: days.map((day) => ({ statementId: id, accountId, ...day })) });
  const linesDigest = await storeLines(w, { statementId: id, fundId, accountId }, number, fresh);

  const stated = days.map(({ date, closing }) => [date, closing === null ? null : toDecimal(closing, currency)]);
  const body = {
    ...namedAs(account),
    number,
    name,
    sha256,
    directions,
    ...counts,
    closings: Object.fromEntries(stated),
    linesDigest,
  };
  w.record({ log: fundId, kind: "statement.import", audience: "both", subjectId: id, body });
  const left = await tieToEntries(w, account);
  const matched = fresh.length - left.filter(({ statementId }) => statementId === id).length;
  return { id, ...counts, matched, missingPages: toCome };
}
