import type { TableColumn } from "@/lib/formats/tables";
import { FUND_CODE_COLUMN } from "@/lib/server/accounting/valuation/import-valuations";
import type { TradeField } from "@/lib/domain/supervision/holdings/trade-words";

export const TRADE_COLUMNS: TableColumn<TradeField>[] = [
  { ...FUND_CODE_COLUMN, looseNames: ["基金", "Fund", "组合代码", "账套代码"] },
  {
    key: "date",
    names: ["成交日期", "交易日期", "交易日", "Trade date"],
    looseNames: ["日期", "业务日期", "发生日期"],
    required: true,
  },
  { key: "code", names: ["证券代码", "合约代码", "债券代码", "Security code"], looseNames: ["代码"], required: true },
  { key: "name", names: ["证券名称", "证券简称", "合约名称", "债券名称", "Security name"], looseNames: ["名称"] },
  { key: "exchange", names: ["交易市场", "交易所", "交易场所", "Market"], looseNames: ["市场"] },
  {
    key: "class",
    names: ["证券类别", "证券类型", "资产类别", "Asset class"],
    looseNames: ["品种", "类别", "交易品种"],
    required: true,
  },
  {
    key: "action",
    names: ["买卖方向", "买卖标志", "交易方向", "委托方向", "Direction"],
    looseNames: ["方向", "买卖", "业务类型", "业务名称"],
    required: true,
  },
  { key: "effect", names: ["开平标志", "开平仓", "开平", "Open or close"] },
  { key: "quantity", names: ["成交数量", "Quantity"], looseNames: ["数量", "成交份额", "成交手数"], required: true },
  {
    key: "value",
    names: ["成交金额", "Amount"],
    looseNames: ["金额", "交易金额", "成交额"],
    required: true,
    amount: "summed",
  },
  { key: "reference", names: ["成交编号", "成交序号", "Trade number"] },
  { key: "counterparty", names: ["交易对手", "对手方", "交易对手方", "Counterparty"] },
  { key: "method", names: ["结算方式", "Settlement method"] },
  { key: "maturity", names: ["到期日", "到期日期", "到期结算日", "Maturity"] },
];
