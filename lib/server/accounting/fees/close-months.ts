import { payByOf } from "@/lib/domain/accounting/fees/accrual";
import { type AccrualBasis, feeSheetOf } from "@/lib/domain/accounting/fees/fee-sheet";
import { areEqual } from "@/lib/domain/accounting/valuation/compare";
import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import { firstPayDate } from "@/lib/domain/agreements/calendar/pay-date";
import { billOf } from "@/lib/domain/instructions/debts/fee-bill";
import { monthAfter, monthBefore, monthOf } from "@/lib/domain/instructions/debts/fee-months";
import { type FeeContent, feeInstructionOf } from "@/lib/domain/instructions/debts/fee-payment";
import { FEE_TYPES } from "@/lib/domain/platform/instruction-types";
import { yuan } from "@/lib/domain/platform/money/money";
import { attempt } from "@/lib/domain/platform/refusal";
import { addDays, beijingDate } from "@/lib/domain/platform/time";
import { draftOnce, type WantedDraft } from "@/lib/server/instructions/lifecycle/draft-once";
import { logger } from "@/lib/server/platform/logger";
import type { Write } from "@/lib/server/platform/write";
import { contentFor, type FeeFund, figuresFor, loadBases, loadFeeFunds, type StoredMonth } from "./fee-funds";
import { standingConfirmations } from "./fee-view";

export const SAVE_MONTHS = `
  INSERT INTO "FeeMonth" SELECT * FROM jsonb_populate_recordset(NULL::"FeeMonth", $rows)
  ON CONFLICT ("fundId", "type", "month") DO UPDATE SET "accrued" = EXCLUDED."accrued", "missing" = EXCLUDED."missing",
    "payBy" = EXCLUDED."payBy", "nil" = EXCLUDED."nil", "waitsFor" = EXCLUDED."waitsFor", "confirmations" = EXCLUDED."confirmations"`;

const ADVANCE_BOOKS = `
  UPDATE "FeeBook" b SET "nextMonth" = r."nextMonth", "termsId" = r."termsId", "calendarVersion" = r."calendarVersion"
  FROM jsonb_populate_recordset(NULL::"FeeBook", $rows) r WHERE b."fundId" = r."fundId"`;

export const feeSubject = ({ type, month }: Pick<StoredMonth, "type" | "month">): string => `fee:${type}:${month}`;

/** The first month that may have changed since the fund was last worked out. */
function firstStaleMonth({ book, termsId, ledgers }: FeeFund, lastEnded: string): string {
  const valued = book.termsId !== termsId && book.valuedFrom ? monthOf(addDays(book.valuedFrom, 1)) : lastEnded;
  const waiting = Object.values(ledgers).flatMap(({ months }) => months.filter(({ waitsFor }) => waitsFor));
  return [valued, book.nextMonth, ...waiting.map(({ month }) => month)].reduce(
    (first, month) => (month < first ? month : first),
    lastEnded,
  );
}

/** The draft that pays a month: on its last day, or as soon as can be if that has passed. */
export function feeDraft(
  calendar: Calendar,
  now: Date,
  fund: FeeFund,
  row: StoredMonth,
  content: FeeContent,
): WantedDraft {
  const earlier = fund.ledgers[row.type].payments.filter(({ period }) => period === row.month).length;
  const payDate = firstPayDate(calendar, fund.terms.timing, row.type, now, row.payBy);
  return {
    fundId: fund.id,
    key: `${feeSubject(row)}:${earlier + 1}`,
    input: feeInstructionOf(content, payDate),
    source: { fee: content },
  };
}

interface Closing {
  changed: { row: StoredMonth; accruedBefore: string | null }[];
  drafts: WantedDraft[];
}

/** Works out a fund's months in order, since each may carry something into the next. It writes nothing. */
function closeFund(w: Write, fund: FeeFund, basis: AccrualBasis, from: string, lastEnded: string): Closing {
  const { changed, drafts }: Closing = { changed: [], drafts: [] };
  const { timing, fees } = fund.terms;
  for (let month = from; month <= lastEnded; month = monthAfter(month)) {
    for (const type of FEE_TYPES) {
      const ledger = fund.ledgers[type];
      const before = ledger.months.find((one) => one.month === month);
      // A figure that both sides gave for the month stands in for its days, whichever came first.
      const { agreed } = figuresFor(fund, type, month);
      const daily = feeSheetOf(basis, type, month);
      if (daily.lines.length === 0 && agreed === null && !before) continue;
      const { total, missing } = agreed === null ? daily : { total: BigInt(agreed), missing: [] };
      const row: StoredMonth = {
        ...{
          fundId: fund.id,
          type,
          month,
          missing,
          nil: before?.nil ?? false,
          confirmations: before?.confirmations ?? [],
        },
        accrued: missing.length > 0 ? null : total.toString(),
        payBy: payByOf(basis.calendar, timing.calendar, month, fees.paidWithinWorkingDays),
        waitsFor: null,
      };
      ledger.months = [...ledger.months.filter((one) => one !== before), row];

      // Once a month has had an instruction, Hufu never makes another unasked.
      if (!row.nil && !ledger.payments.some(({ period }) => period === month)) {
        const bill = billOf(ledger, month);
        const content = contentFor(w.installationId, fund, type, month);
        row.confirmations = standingConfirmations(row, content);
        if (!bill) row.waitsFor = "valuations";
        else if (bill.amount <= 0n) row.nil = true;
        else if (!content) row.waitsFor = "account";
        else if (fees.paidOn !== "instruction") row.waitsFor = "confirmation";
        else drafts.push(feeDraft(basis.calendar, w.now, fund, row, content));
      }
      if (!areEqual(before ?? null, row)) changed.push({ row, accruedBefore: before?.accrued ?? null });
    }
  }
  return { changed, drafts };
}

/** Brings the ended months of some funds up to date and drafts what is ready. The write must hold their locks. */
export async function closeMonths(w: Write, fundIds: string[]): Promise<void> {
  if (fundIds.length === 0) return;
  w.mayLogNothing();
  await w.flush();
  const nextMonth = monthOf(beijingDate(w.now));
  const lastEnded = monthBefore(nextMonth);
  const wanted = (await loadFeeFunds(w, fundIds)).map((fund) => ({ fund, from: firstStaleMonth(fund, lastEnded) }));
  const drafts: WantedDraft[] = [];
  for (const { fund, from, basis } of await loadBases(w, wanted, lastEnded)) {
    const closing = attempt(() => closeFund(w, fund, basis, from, lastEnded));
    // A year that the calendar lacks stops this fund only, and it is tried again.
    if (!closing.ok) {
      logger.warn("fees.month_not_closed", { fund: fund.code, code: closing.refusal.code });
      continue;
    }
    for (const { row, accruedBefore } of closing.value.changed) {
      w.stage(SAVE_MONTHS, row);
      if (row.accrued === null || row.accrued === accruedBefore) continue;
      const { type, month, payBy } = row;
      const body = { actor: null, type, month, payBy, accrued: yuan(BigInt(row.accrued)), termsId: fund.termsId };
      w.record({ log: fund.id, kind: "fee.accrue", audience: "both", subjectId: feeSubject(row), body });
    }
    drafts.push(...closing.value.drafts);
    w.stage(ADVANCE_BOOKS, { ...fund.book, nextMonth, termsId: fund.termsId, calendarVersion: fund.calendarVersion });
  }
  await draftOnce(w, drafts);
}
