import type { z } from "zod";
import type { Trade } from "@/lib/domain/agreements/limits/fund-day";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { type Entered, tradesEntrySchema } from "@/lib/domain/supervision/holdings/entry";
import type { Caller } from "@/lib/server/platform/caller";
import { followBooks } from "./on-entered";
import { storeVersions, writeDays } from "./store-versions";

export const tradesContent = ({ trades }: { trades: Trade[] }): object => ({ trades });

export const amountOf = (trades: Trade[]): string => yuan(trades.reduce((sum, { value }) => sum + fen(value), 0n));

/** One side's trades, all or none. Each item is a fund's whole day, and replaces what that day had. */
export async function enterTrades(caller: Caller, sent: z.input<typeof tradesEntrySchema>): Promise<Entered> {
  const { items, reason } = parse(tradesEntrySchema, sent);
  return writeDays(caller, items, async (w, side, days) => {
    const { changed, entered } = await storeVersions(w, { table: "TradeTable", side, reason }, days, tradesContent);
    for (const { fundId, date, version, digest, trades } of changed) {
      const totals = { lines: trades.length, amount: amountOf(trades) };
      const body = { date, side, version, digest, ...totals, ...(reason && { reason }) };
      w.record({ log: fundId, kind: "trades.enter", audience: side, subjectId: `trades:${date}`, body });
    }
    const changedDays = changed.map(({ fundId, date }) => ({ fundId, side, date }));
    await followBooks(w, changedDays);
    return entered;
  });
}
