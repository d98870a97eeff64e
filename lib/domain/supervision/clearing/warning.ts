import { z } from "zod";
import { figureText } from "@/lib/domain/accounting/valuation/figures";
import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import { fundingTimeOf } from "@/lib/domain/cash/expected";
import { isZero } from "@/lib/domain/platform/money/money";
import { refusal } from "@/lib/domain/platform/refusal";
import { dateText, timeText } from "@/lib/domain/platform/text";
import { type Deadline, deadlineAfter, requireTradingDay } from "./clearing-day";

/** `overboughtEarly` is for a custodian whose reserve ratio is differentiated, and who needs the money sooner. */
export const WARNING_KINDS = ["overbought", "overboughtEarly", "oversold", "pledge"] as const;

const warningShape = { kind: z.enum(WARNING_KINDS), tradeDate: dateText };
const amount = figureText
  .refine((figure) => !isZero(figure), "REQUIRED")
  .describe("Overbought: the day's whole net payable. Otherwise what is short, in yuan");

export const warningQuerySchema = z.object({ ...warningShape, amount });
export const warningSchema = z.object({ ...warningShape, amount, due: z.object({ date: dateText, time: timeText }) });
export const warningViewSchema = warningSchema.extend({ amount: z.string() });
export type ClearingWarning = z.output<typeof warningSchema>;

/** By the term for its kind or, where the agreement has none, by when the day's settlement must be funded. */
export function warningDueOf(
  { kind, tradeDate }: Pick<ClearingWarning, "kind" | "tradeDate">,
  { calendar, terms, today }: { calendar: Calendar; terms: Terms; today: string },
): Deadline {
  if (tradeDate > today) throw refusal("MATTER_DATE_TOO_LATE", { date: today }, "clearing.tradeDate");
  requireTradingDay(calendar, tradeDate, "clearing.tradeDate");
  const [funding, { times }] = [fundingTimeOf(terms), terms.duties.clearing];
  const overboughtEarly = { ...funding, time: terms.funding.earlyTime ?? funding.time };
  const own = { overbought: funding, overboughtEarly, oversold: times.securitiesBy, pledge: times.pledgeBy }[kind];
  return deadlineAfter(calendar, tradeDate, own ?? funding);
}
