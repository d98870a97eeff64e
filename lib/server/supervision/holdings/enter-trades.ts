import type { z } from "zod";
import type { Trade } from "@/lib/domain/agreements/limits/fund-day";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { fen, yuan } from "@/lib/domain/platform/money/money";
import { parse } from "@/lib/domain/platform/parse";
import { conflict } from "@/lib/domain/platform/refusal";
import { type Entered, noTradesSchema, tradesEntrySchema } from "@/lib/domain/supervision/holdings/entry";
import type { Caller } from "@/lib/server/platform/caller";
import type { Write } from "@/lib/server/platform/write";
import { followBooks } from "./on-entered";
import { storeVersions, writeDays } from "./store-versions";
import { latestTrades } from "./stored-tables";
import type { NamedDay, Vetted } from "./vet-days";

export const tradesContent = ({ trades }: { trades: Trade[] }): object => ({ trades });

export const amountOf = (trades: Trade[]): string => yuan(trades.reduce((sum, { value }) => sum + fen(value), 0n));

async function storeTrades(
  w: Write<Actor>,
  side: Side,
  days: Vetted<NamedDay & { trades: Trade[] }>[],
  reason?: string,
): Promise<Entered> {
  const { changed, entered } = await storeVersions(w, { table: "TradeTable", side, reason }, days, tradesContent);
  for (const { fundId, date, version, digest, trades } of changed) {
    const totals = { lines: trades.length, amount: amountOf(trades) };
    const body = { date, side, version, digest, ...totals, ...(reason && { reason }) };
    w.record({ log: fundId, kind: "trades.enter", audience: side, subjectId: `trades:${date}`, body });
  }
  const changedDays = changed.map(({ fundId, date }) => ({ fundId, side, date }));
  await followBooks(w, changedDays);
  return entered;
}

/** One side's trades, all or none. Each item is a fund's whole day, and replaces what that day had. */
export async function enterTrades(caller: Caller, sent: z.input<typeof tradesEntrySchema>): Promise<Entered> {
  const { items, reason } = parse(tradesEntrySchema, sent);
  return writeDays(caller, items, (w, side, days) => storeTrades(w, side, days, reason));
}

/** Says that funds did not trade on a day. It never replaces trades, which a colleague may just have brought. */
export async function enterNoTrades(caller: Caller, sent: z.input<typeof noTradesSchema>): Promise<Entered> {
  const { date, fundCodes } = parse(noTradesSchema, sent);
  const items = [...new Set(fundCodes)].map((fundCode) => ({ fundCode, date, trades: [] }));
  return writeDays(caller, items, async (w, side, days) => {
    const stored = await latestTrades(
      w.tx,
      side,
      date,
      days.map(({ fundId }) => fundId),
    );
    const traded = days.find(({ fundId }) => stored.get(fundId)?.trades.length);
    if (traded) throw conflict("FUND_HAS_TRADES", { fundCode: traded.fundCode, date });
    return storeTrades(w, side, days);
  });
}
