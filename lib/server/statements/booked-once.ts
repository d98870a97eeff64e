import { addDays } from "@/lib/domain/calendar/time";
import { bookedAmount, type BookingContent, type BookingOrigin } from "@/lib/domain/cash/booking";
import { NEAR_DAYS } from "@/lib/domain/cash/expected";
import { conflict, refusal } from "@/lib/domain/refusal";
import { isBooked } from "@/lib/domain/statements/match";
import { compactIdentifier } from "@/lib/domain/typed-text";
import type { StatementLine } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database";
import type { AccountRef } from "./find-account";
import { matchOpenLines } from "./matching";

/**
 * Refuses a booking of money that the statements show to be on the account already. The same reference is final. The
 * same amount under another reference may be other money, which the clerk must then say, and sign.
 */
export async function requireNotOnStatement(
  tx: Tx,
  account: AccountRef,
  content: BookingContent,
  { lineId, distinct }: BookingOrigin,
): Promise<void> {
  const { valueDate, reference } = content;
  const date = { gte: addDays(valueDate, -NEAR_DAYS), lte: addDays(valueDate, NEAR_DAYS) };
  const twins = await tx.statementLine.findMany({
    where: { accountId: account.id, date, amount: bookedAmount(content), status: { not: "withdrawn" } },
  });
  if (twins.length === 0 && !lineId) return;

  const open = new Map((await matchOpenLines(tx, account)).map((line) => [line.id, line]));
  const isTaken = ({ id }: StatementLine): boolean => {
    const line = open.get(id);
    return !line || line.bookingId !== null || (line.match !== null && isBooked(line.match));
  };
  const isNamed = ({ bookAs }: StatementLine): boolean =>
    compactIdentifier(bookAs) === compactIdentifier(reference ?? "");
  const taken = twins.filter(isTaken);

  if (!lineId) {
    if (taken.some(isNamed)) throw refusal("ALREADY_BOOKED", { reference }, "reference");
    const [twin] = taken;
    if (twin && taken.length === twins.length && !distinct)
      throw refusal("POSSIBLY_BOOKED", { date: twin.date, reference: twin.bookAs });
    return;
  }

  const line = twins.find(({ id }) => id === lineId);
  if (!line || isTaken(line) || !isNamed(line) || line.date !== valueDate) throw conflict("LINE_DEALT_WITH");
  if (distinct) return;
  const [candidate] = open.get(lineId)?.candidates ?? [];
  if (candidate) throw refusal("LINE_HAS_CANDIDATE", { label: candidate.label });
  const twin = taken.find((other) => other.date === line.date && other.statementId !== line.statementId);
  if (twin) throw refusal("POSSIBLY_BOOKED", { date: twin.date, reference: twin.bookAs });
}

/** Money that came back may have been booked as a receipt before anyone knew which payment it was. */
export async function requireNotBookedAsReceipt(
  tx: Tx,
  { fundId, amount, reference }: { fundId: string; amount: bigint; reference: string },
): Promise<void> {
  const standing = { status: { in: ["pending", "booked"] }, reversesId: null };
  if (await tx.booking.count({ where: { fundId, amount, reference: compactIdentifier(reference), ...standing } }))
    throw refusal("ALREADY_BOOKED", { reference }, "bankReference");
}

/** A booking that was dropped or reversed no longer stands for a line, which is open again. */
export async function freeLines(
  tx: Tx,
  { id, accountId, entrySeq }: { id: string; accountId: string; entrySeq: number | null },
): Promise<void> {
  await tx.statementLine.updateMany({
    where: entrySeq === null ? { bookingId: id } : { accountId, entrySeq },
    data: { status: "open", bookingId: null, expectedId: null, entrySeq: null, explanation: null },
  });
}
