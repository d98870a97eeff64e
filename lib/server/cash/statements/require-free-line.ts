import { bookedAmount, type BookingContent } from "@/lib/domain/cash/booking";
import { isBooked } from "@/lib/domain/cash/statements/match";
import { referenceKey } from "@/lib/domain/platform/banks/reference";
import { conflict } from "@/lib/domain/platform/refusal";
import type { AccountRef } from "@/lib/server/cash/accounts/find-account";
import type { Tx } from "@/lib/server/platform/database/client";
import { type MatchedLine, matchOpenLines } from "./matching";

/** The line that a booking says it is made from, if it says the same as the booking and nothing stands for it yet. */
export async function requireFreeLine(
  tx: Tx,
  account: AccountRef,
  lineId: string,
  content: BookingContent,
): Promise<MatchedLine> {
  const line = (await matchOpenLines(tx, account)).find(({ id }) => id === lineId);
  const isFree = line && line.bookingId === null && !(line.match && isBooked(line.match));
  const agrees =
    line?.amount === bookedAmount(content) &&
    line.date === content.valueDate &&
    referenceKey(line.bookAs) === referenceKey(content.reference ?? "");
  if (!isFree || !agrees) throw conflict("LINE_DEALT_WITH");
  return line;
}
