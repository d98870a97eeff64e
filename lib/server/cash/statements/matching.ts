import { NEAR_DAYS } from "@/lib/domain/cash/expected";
import {
  type Candidate,
  type Matching,
  matchLines,
  type NamedPayment,
  namingWords,
} from "@/lib/domain/cash/statements/match";
import { type Undoing, undoingsAmong } from "@/lib/domain/cash/statements/reversal";
import { idFromWire } from "@/lib/domain/platform/banks/reference";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import type { AccountRef } from "@/lib/server/cash/accounts/find-account";
import type { StatementLine } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import type { Write } from "@/lib/server/platform/write";

const UNMATCHED = { in: ["open", "explained"] };

export type MatchedLine = StatementLine & Matching;

/** SQL: the entry `e` should be on a statement and is on none. A reversed entry and its reversal cancel out. */
export const AWAITS_LINE = `
  e."kind" NOT IN ('OPENING', 'REVERSAL', 'CORRECTION')
  AND NOT EXISTS (SELECT FROM "StatementLine" l WHERE l."accountId" = e."accountId" AND l."entrySeq" = e."seq")
  AND NOT EXISTS (SELECT FROM "Booking" r WHERE r."id" = e."sourceId" AND r."status" = 'reversed')`;

const FREE_ENTRIES = `
  SELECT 'entry' AS "kind", e."seq"::text AS "id", e."amount", e."valueDate" AS "date", e."memo" AS "label",
    e."reference", i."number", i."purpose", i."id"::text AS "instructionId", coalesce(i."payeeName", b."content" ->> 'counterparty') AS "counterparty",
    i."payeeAccount" AS "counterpartyAccount"
  FROM "CurrentEntry" e LEFT JOIN "Instruction" i ON i."id" = e."sourceId" LEFT JOIN "Booking" b ON b."id" = e."sourceId"
  WHERE e."accountId" = $1::uuid AND e."valueDate" BETWEEN $2 AND $3 AND ${AWAITS_LINE} ORDER BY e."seq"`;

async function candidatesOf(tx: Tx, account: AccountRef, lines: StatementLine[]): Promise<Candidate[]> {
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) return [];
  const { id: accountId, fundId, currency } = account;
  const [from, to] = [addDays(first.date, -NEAR_DAYS), addDays(last.date, NEAR_DAYS)];
  const entries = await tx.$queryRawUnsafe<Candidate[]>(FREE_ENTRIES, accountId, from, to);
  const bookings = await tx.booking.findMany({ where: { fundId, accountId, status: "pending", reversesId: null } });
  const payments = await tx.instruction.findMany({
    where: { fundId, currency, status: "PAYING" },
    omit: { content: true, progress: true },
    orderBy: { number: "asc" },
  });
  const items = await tx.expectedItem.findMany({
    where: { fundId, currency, status: "open" },
    orderBy: { dueAt: "asc" },
  });
  const fromLines = new Set(lines.flatMap(({ bookingId, expectedId }) => [bookingId, expectedId]));
  return [
    ...entries,
    ...bookings
      .filter(({ id }) => !fromLines.has(id))
      .map(({ id, amount, valueDate: date, content }): Candidate => {
        const { memo: label, reference, counterparty } = content;
        return { kind: "booking", id, amount, date, label, reference, counterparty };
      }),
    ...payments.map(({ id, amount, number, purpose, payeeName, payeeAccount, releasedAt, payDate }): Candidate => ({
      ...{
        kind: "payment",
        id,
        instructionId: id,
        amount: -amount,
        date: releasedAt ? beijingDate(releasedAt) : payDate,
      },
      ...{
        label: `${number} ${payeeName}`,
        number,
        purpose,
        counterparty: payeeName,
        counterpartyAccount: payeeAccount,
      },
    })),
    ...items
      .filter(({ id }) => !fromLines.has(id))
      .map(({ id, amount, dueAt, memo: label, counterparty }): Candidate => ({
        ...{ kind: "expected", id, amount, date: beijingDate(dueAt) },
        ...{ label, counterparty },
      })),
  ];
}

const OLDEST_FIRST = [{ date: "asc" }, { statement: { number: "asc" } }, { position: "asc" }] as const;

const NAMED_PAYMENTS = `
  SELECT "id", "number", "amount" FROM "Instruction" WHERE "fundId" = $1::uuid AND "id" = ANY($2::uuid[])
  UNION SELECT "id", "number", "amount" FROM "Instruction"
  WHERE "fundId" = $1::uuid AND "number" = ANY($3::text[]) AND "releasedAt" IS NOT NULL`;

function paymentsNamedBy(tx: Tx, fundId: string, lines: StatementLine[]): Promise<NamedPayment[]> {
  const words = [...new Set(lines.flatMap(namingWords))];
  const ids = words.flatMap((word) => idFromWire(word.replaceAll("-", "")) ?? []);
  return tx.$queryRawUnsafe<NamedPayment[]>(NAMED_PAYMENTS, fundId, ids, [
    ...words,
    ...words.map((word) => word.toLowerCase()),
  ]);
}

/** A line stays reversed after its reversal has been dealt with, so this reads matched lines too. */
async function undoingsOf(tx: Tx, accountId: string, open: StatementLine[]): Promise<Map<string, Undoing>> {
  const sizes = open.flatMap(({ amount, batchTotal }) => [amount, batchTotal ?? amount]);
  const amounts = { in: [...new Set(sizes.flatMap((size) => [size, -size]))] };
  const date = { gte: open[0] && addDays(open[0].date, -NEAR_DAYS) };
  const where = { accountId, date, status: { not: "withdrawn" }, OR: [{ amount: amounts }, { batchTotal: amounts }] };
  return undoingsAmong(await tx.statementLine.findMany({ where, orderBy: [...OLDEST_FIRST] }));
}

async function mayBeBatches(tx: Tx, lines: StatementLine[]): Promise<Set<string>> {
  const bare = lines.filter((line) => line.reversal === null && !line.counterparty && !line.counterpartyAccount);
  if (bare.length === 0) return new Set();
  const ids = [...new Set(bare.map(({ statementId }) => statementId))];
  const messages = await tx.statement.findMany({
    where: { id: { in: ids }, name: { endsWith: ".xml", mode: "insensitive" } },
  });
  return new Set(bare.filter(({ statementId }) => messages.some(({ id }) => id === statementId)).map(({ id }) => id));
}

/** The account's lines that are not yet tied to an entry, oldest first, each with what it may be as things stand. */
export async function matchOpenLines(tx: Tx, account: AccountRef): Promise<MatchedLine[]> {
  const lines = await tx.statementLine.findMany({
    where: { fundId: account.fundId, accountId: account.id, status: UNMATCHED },
    orderBy: [...OLDEST_FIRST],
  });
  if (lines.length === 0) return [];
  const undoings = await undoingsOf(tx, account.id, lines);
  const unbooked = lines.filter(({ bookingId }) => bookingId === null);
  const doubtful = await mayBeBatches(tx, unbooked);
  const matchings = matchLines(
    unbooked.map((line) => ({ ...line, undoing: undoings.get(line.id), mayBeBatch: doubtful.has(line.id) })),
    await candidatesOf(tx, account, lines),
    await paymentsNamedBy(tx, account.fundId, unbooked),
  );
  return lines.map((line) => ({
    ...line,
    match: null,
    candidates: [],
    names: [],
    caution: null,
    ...matchings.get(line.id),
  }));
}

const TIE_LINES = `
  UPDATE "StatementLine" l SET "status" = 'matched', "entrySeq" = r."entrySeq"
  FROM jsonb_to_recordset($rows) r("lineId" uuid, "entrySeq" int) WHERE l."id" = r."lineId"`;

export async function tieLines(
  w: Write,
  { id, fundId, currency }: AccountRef,
  ties: { lineId: string; entrySeq: number }[],
): Promise<void> {
  if (ties.length === 0) return;
  for (const tie of ties) w.stage(TIE_LINES, tie);
  w.record({ log: fundId, kind: "statement.match", audience: "both", subjectId: id, body: { currency, ties } });
  await w.flush();
}

/** Records the matches to entries, which move no money and need nobody's say. Gives the lines that are left. */
export async function tieToEntries(w: Write, account: AccountRef): Promise<MatchedLine[]> {
  await w.flush();
  const lines = await matchOpenLines(w.tx, account);
  const ties = lines.flatMap(({ id, match }) =>
    match?.kind === "entry" ? [{ lineId: id, entrySeq: Number(match.id) }] : [],
  );
  await tieLines(w, account, ties);
  return lines.filter(({ match }) => match?.kind !== "entry");
}
