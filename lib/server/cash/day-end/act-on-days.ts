import { z } from "zod";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { dateText, text } from "@/lib/domain/platform/text";
import type { FundDay } from "@/lib/server/cash/statements/sign-day";
import type { Caller } from "@/lib/server/platform/caller";
import { eachItem, type ItemResult } from "@/lib/server/platform/each-item";

export const dayItemsSchema = z.object({
  items: z
    .array(z.looseObject({ code: text(20), date: dateText }))
    .min(1)
    .max(MAX_BATCH_ITEMS)
    .describe("Each is a fund's code and a date, with the body that the single route takes and that is signed"),
});

/** One day's command for many days. It parses each item's body itself. */
export function actOnDays<Input, Done extends object>(
  caller: Caller,
  { items }: z.output<typeof dayItemsSchema>,
  act: (caller: Caller, day: FundDay, input: Input) => Promise<Done>,
): Promise<ItemResult<Done>[]> {
  const days = items.map(({ code, date, ...sent }) => ({ id: code, day: { code, date }, sent }));
  return eachItem(caller, days, (own, { day, sent }) => act(own, day, sent as Input));
}
