import { z } from "zod";
import { figureText } from "@/lib/domain/accounting/valuation/figures";
import { type Calendar, CALENDAR_KINDS } from "@/lib/domain/agreements/calendar/calendar";
import { daysSchema, rateSchema } from "@/lib/domain/agreements/terms/parts";
import { daysFrom, firstDayOf, lastDayOf } from "@/lib/domain/instructions/debts/fee-months";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { invalid, refusal } from "@/lib/domain/platform/refusal";
import { dateText, monthText } from "@/lib/domain/platform/text";
import { accrueDay, baseDayOf, payByOf } from "./accrual";

export const feePreviewSchema = z.object({
  annualRate: rateSchema,
  month: monthText,
  paidWithinWorkingDays: daysSchema.min(1),
  calendar: z.enum(CALENDAR_KINDS).default("exchange"),
  valuations: z
    .array(z.object({ date: dateText, netAssets: figureText, excluded: figureText.default("0.00") }))
    .max(400),
});

export const feePreviewAnswerSchema = z.object({ total: z.string(), payBy: z.string() });

/** One fee for one month, from figures given on the spot. */
export function previewFee(
  calendar: Calendar,
  input: z.output<typeof feePreviewSchema>,
): z.infer<typeof feePreviewAnswerSchema> {
  const { month, annualRate, valuations, calendar: kind } = input;
  const byDate = new Map(valuations.map((valuation) => [valuation.date, valuation]));
  const repeated = valuations.findIndex((valuation) => byDate.get(valuation.date) !== valuation);
  if (repeated >= 0) throw invalid({ field: `valuations.${repeated}.date`, code: "VALUATION_REPEATED" });
  const payBy = payByOf(calendar, kind, month, input.paidWithinWorkingDays);
  let total = 0n;
  for (const date of daysFrom(firstDayOf(month), lastDayOf(month))) {
    const baseDay = baseDayOf(calendar, kind, date, byDate);
    const valuation = byDate.get(baseDay);
    if (!valuation) throw refusal("VALUATION_MISSING", { date: baseDay }, "valuations");
    total += accrueDay(date, fen(valuation.netAssets), fen(valuation.excluded), annualRate).fee;
  }
  return { total: yuan(total), payBy };
}
