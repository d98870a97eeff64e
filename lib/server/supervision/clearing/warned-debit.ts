import { fen } from "@/lib/domain/platform/money/money";
import { addDays, momentAt } from "@/lib/domain/platform/time";
import type { LetterContent, LetterStatus } from "@/lib/domain/supervision/letter";
import { dropExpected, expectItem } from "@/lib/server/cash/forecast/expected-steps";
import type { Write } from "@/lib/server/platform/write";

const sourceOf = ({ id }: LetterContent): string => `warning:${id}`;

/** Puts the debit that a warning foresees in the forecast, unless someone has already entered it. */
export async function expectWarnedDebit(w: Write, fundId: string, letter: LetterContent): Promise<void> {
  if (!letter.clearing || letter.clearing.kind === "oversold") return;
  const { kind, amount, due } = letter.clearing;
  const debit = {
    currency: "CNY",
    kind: kind === "pledge" ? "RESERVE" : "EXCHANGE_SETTLEMENT",
    amount: -fen(amount),
  } as const;
  const thatDay = { gte: momentAt(due.date, "00:00"), lt: momentAt(addDays(due.date, 1), "00:00") };
  if (await w.tx.expectedItem.count({ where: { fundId, ...debit, dueAt: thatDay, status: { not: "cancelled" } } }))
    return;
  await expectItem(w, fundId, {
    ...{ ...debit, dueAt: momentAt(due.date, due.time), counterparty: null, memo: letter.subject },
    ...{ sourceId: sourceOf(letter), href: `/letters/${letter.id}` },
  });
}

/** A pledge that is covered costs nothing more. A purchase that is funded must still be paid for. */
export async function followWarning(
  w: Write,
  fundId: string,
  letter: LetterContent,
  status?: LetterStatus,
): Promise<void> {
  if (letter.clearing && (status === "withdrawn" || (status === "cured" && letter.clearing.kind === "pledge")))
    await dropExpected(w, fundId, sourceOf(letter));
}
