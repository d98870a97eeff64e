import { z } from "zod";
import type { Actor } from "@/lib/domain/platform/actor";
import { attempt } from "@/lib/domain/platform/refusal";
import { MAX_CURE_DAYS } from "@/lib/domain/supervision/letter";
import { workingDaysOn } from "@/lib/domain/supervision/letter-course";
import { findFund } from "@/lib/server/platform/access/funds";
import { plainReader } from "@/lib/server/platform/reader";
import { letterDay } from "./letter-steps";

export const letterDatesSchema = z.object({
  clause: z.string(),
  replyDays: z.int(),
  replyBy: z.string(),
  cure: z.array(z.object({ days: z.int(), date: z.string() })).describe("As far as the calendar is known"),
});
export type LetterDates = z.output<typeof letterDatesSchema>;

/** The dates that a letter sent today could carry. */
export async function getLetterDates(actor: Actor, fundCode: string): Promise<LetterDates> {
  const fund = await findFund(actor, fundCode);
  const day = await letterDay(await plainReader(actor), fund.id);
  const { replyDays } = day.terms.letters;
  const cure = Array.from({ length: MAX_CURE_DAYS }, (_, index) => index + 1).flatMap((days) => {
    const date = attempt(() => workingDaysOn(day, days));
    return date.ok && days >= replyDays ? [{ days, date: date.value }] : [];
  });
  return { clause: day.terms.clauses.letters, replyDays, replyBy: workingDaysOn(day, replyDays), cure };
}
