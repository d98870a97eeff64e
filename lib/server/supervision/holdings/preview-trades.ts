import { securityKey, type Trade } from "@/lib/domain/agreements/limits/fund-day";
import { groupBy } from "@/lib/domain/platform/group-by";
import { refusal } from "@/lib/domain/platform/refusal";
import { MAX_TABLES } from "@/lib/domain/supervision/holdings/entry";
import type { TableError } from "@/lib/formats/tables";
import { requireSide } from "@/lib/server/platform/access/party-side";
import type { ImportKind } from "@/lib/server/platform/files/import-kind";
import { readUpload } from "@/lib/server/platform/files/read-upload";
import { plainReader } from "@/lib/server/platform/reader";
import { amountOf, tradesContent } from "./enter-trades";
import { readTradeRow, type TradeRow } from "./read-trade";
import { BOOKKEEPERS, versionsOf } from "./store-versions";
import { TRADE_COLUMNS } from "./trade-columns";
import { vetDays } from "./vet-days";

export interface PreviewedTrades {
  fundCode: string;
  date: string;
  trades: Trade[];
  amount: string;
  /** The version that it would be, and whether that is a new one. */
  version: number;
  changed: boolean;
}

type Fault = { row: TradeRow["row"]; field: "fundCode" | "date" | "action" | "reference" } & Pick<
  TableError,
  "code" | "params"
>;

/** Among one fund's rows for a day. A repo's two legs may share a number, so the direction counts too. */
function faultsAmong(rows: TradeRow[]): Fault[] {
  const [seen, hasTrades] = [new Map<string, number>(), rows.some(({ trade }) => trade)];
  return rows.flatMap(({ row, trade }): Fault[] => {
    if (!trade) return hasTrades ? [{ row, field: "action", code: "TRADES_AND_NONE" }] : [];
    if (!trade.reference) return [];
    const key = [trade.reference, securityKey(trade), trade.action].join();
    const line = seen.get(key) ?? void seen.set(key, row.line);
    return line === undefined ? [] : [{ row, field: "reference", code: "TRADE_REPEATED", params: { line } }];
  });
}

/** Its `items` are those of POST /trades. */
export const tradesImport: ImportKind = {
  name: "trades",
  roles: BOOKKEEPERS,
  columns: TRADE_COLUMNS,
  async preview(actor, upload) {
    const { rows, errors, notes, layout } = await readUpload(upload, TRADE_COLUMNS, readTradeRow);
    const groups = [...groupBy(rows, ({ fundCode, date }) => date + fundCode).values()];
    if (groups.length > MAX_TABLES) throw refusal("TOO_MANY_TRADE_DAYS", { max: MAX_TABLES });
    const named = groups.flatMap((own) =>
      own[0] ? { ...own[0], trades: own.flatMap(({ trade }) => trade ?? []) } : [],
    );
    const reader = await plainReader(actor);
    const { days, problems } = await vetDays(reader, actor, named);
    const ofDays = problems.flatMap(({ index, ...problem }) =>
      named[index] ? ({ ...problem, row: named[index].row } as Fault) : [],
    );
    const found = [...ofDays, ...groups.flatMap(faultsAmong)].map(({ row, ...fault }) => ({
      ...{ ...fault, line: row.line, column: row.heading(fault.field)?.text ?? "" },
    }));
    const versions = await versionsOf(reader, "TradeTable", requireSide(actor), days, tradesContent);
    const items = versions.map(({ fundCode, date, trades, version, changed }): PreviewedTrades => ({
      ...{ fundCode, date, trades, version, changed, amount: amountOf(trades) },
    }));
    return { layout, notes, items, errors: [...errors, ...found].sort((a, b) => a.line - b.line) };
  },
};
