import type { Trade } from "@/lib/domain/agreements/limits/fund-day";
import type { Facts } from "@/lib/domain/agreements/limits/vocabulary";
import type { SETTLEMENT_METHODS } from "@/lib/domain/platform/instruction-types";
import { yuan } from "@/lib/domain/platform/money/money";
import { fieldProblems } from "@/lib/domain/platform/parse";
import { tradeSchema } from "@/lib/domain/supervision/holdings/entry";
import { exchangeNamed, factsOfExchange, underlyingOf } from "@/lib/domain/supervision/holdings/exchanges";
import {
  actionOf,
  CLASS_NAMES,
  DIRECTION_NAMES,
  EFFECT_NAMES,
  needsQuantity,
  type TradeField,
} from "@/lib/domain/supervision/holdings/trade-words";
import {
  amountIn,
  type CellReader,
  choiceOf,
  codeOf,
  readDate,
  readIdentifier,
  readText,
  type TableRow,
} from "@/lib/formats/tables";
import { figuresOf } from "@/lib/formats/tables/cells";
import { readQuantity } from "@/lib/formats/valuation-tables/figures";

type Row = TableRow<TradeField>;

export interface TradeRow {
  row: Row;
  fundCode: string;
  date: string;
  /** Null on a row that says that the fund did not trade. */
  trade: Trade | null;
}

const [readClass, readDirection, readEffect] = [
  choiceOf(CLASS_NAMES),
  choiceOf(DIRECTION_NAMES),
  choiceOf(EFFECT_NAMES),
];
const readMethod = choiceOf<(typeof SETTLEMENT_METHODS)[number]>({
  DVP: ["券款对付"],
  PAD: ["见券付款"],
  DAP: ["见款付券"],
});
const readAmount = amountIn("CNY", { allowZero: true });

const readExchange: CellReader<string> = (cell) => {
  const text = figuresOf(cell).toUpperCase();
  const value = exchangeNamed(text) ?? (/^[A-Z]{1,10}$/.test(text) ? text : undefined);
  return value
    ? { ok: true, value }
    : { ok: false, code: "NOT_ONE_OF", params: { values: "上交所, 深交所, 北交所, 港股通, 银行间, 场外, 中金所" } };
};

/** A spreadsheet drops a code's zeros, and only its market says how many there were: 700 is 00700 or 000700. */
function readSecurity(row: Row, isDeal: boolean): { code?: string; exchange?: string; said: string } {
  const typed = row.required("code", codeOf(0));
  const [, bare, ending = ""] = /^(.+?)[. ]([A-Z]{2,5})$/.exec(typed?.toUpperCase() ?? "") ?? [];
  const [inCode, inColumn] = [exchangeNamed(ending), row.optional("exchange", readExchange)];
  if (inCode && inColumn && inCode !== inColumn) row.refuse("exchange", "TRADE_MARKETS_DIFFER");
  const [code, exchange] = [inCode ? bare : typed?.toUpperCase(), inCode ?? inColumn];
  const said = `${ending} ${figuresOf(row.cell("exchange") ?? "")}`;
  if (!code || isDeal || !/^\d{1,5}$/.test(code)) return { code, exchange, said };
  if (exchange)
    return { code: exchangeNamed(exchange) ? code.padStart(exchange === "HK" ? 5 : 6, "0") : code, exchange, said };
  if (!/^0\d{4}$/.test(code)) row.refuse("code", "TRADE_CODE_SHORT");
  return { code, said };
}

function readTrade(row: Row, direction: Exclude<keyof typeof DIRECTION_NAMES, "none">): Trade | undefined {
  const kind = row.required("class", readClass);
  const isCounted = kind !== undefined && needsQuantity(kind);
  const { code, exchange, said } = readSecurity(row, !isCounted);
  const quantity =
    (isCounted ? row.required("quantity", readQuantity) : row.optional("quantity", readQuantity)) ?? null;
  if (quantity?.startsWith("-")) row.refuse("quantity", "TRADE_SIGNED");
  const [value, effect] = [row.required("value", readAmount), row.optional("effect", readEffect)];
  const [name, reference] = [row.optional("name", readText), row.optional("reference", readIdentifier)];
  const done = kind && actionOf(kind, direction, effect);
  if (kind && !done) row.refuse("action", "TRADE_DIRECTION_UNCLEAR");
  const words = `${said} ${figuresOf(row.cell("class") ?? "")}`;
  const party = row.optional("counterparty", readText);
  const shown: Facts = {
    ...factsOfExchange(exchange, words),
    ...(done?.side && { side: done.side, underlying: underlyingOf(code ?? "", words) }),
    ...{ [kind === "deposit" ? "bank" : "counterparty"]: party },
    ...{ method: row.optional("method", readMethod), maturity: row.optional("maturity", readDate) },
  };
  if (row.refusals > 0 || value === undefined) return undefined;
  const given = <T extends object>(all: T): object =>
    Object.fromEntries(Object.entries(all).filter(([, one]) => one !== undefined));
  const facts = Object.keys(given(shown)).length > 0 ? given(shown) : undefined;
  const trade = {
    code,
    exchange,
    name,
    class: kind,
    action: done?.action,
    quantity,
    value: yuan(value),
    reference,
    facts,
  };
  const { data, error } = tradeSchema.safeParse(given(trade));
  for (const { field, code, params } of error ? fieldProblems(error) : [])
    row.refuse(field.replace("facts.", "").replace("bank", "counterparty") as TradeField, code, params);
  return data;
}

export function readTradeRow(row: Row): TradeRow | undefined {
  const [fundCode, date] = [row.required("fundCode", codeOf(6)), row.required("date", readDate)];
  const direction = row.required("action", readDirection);
  if (direction === "none" && row.optional("value", readAmount)) row.refuse("action", "TRADES_AND_NONE");
  const trade = direction === "none" ? null : direction && readTrade(row, direction);
  return fundCode && date && trade !== undefined ? { row, fundCode, date, trade } : undefined;
}
