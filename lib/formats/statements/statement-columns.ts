import type { TableColumn } from "@/lib/formats/tables";

const COLUMNS = [
  {
    key: "date",
    names: ["记账日期", "记账日", "入账日期", "会计日期", "账务日期", "booking date", "posting date"],
    looseNames: ["交易日期", "交易日", "日期", "发生日期", "transaction date"],
  },
  {
    key: "time",
    names: ["交易时间", "交易日期时间", "transaction time"],
    looseNames: ["时间", "入账时间", "记账时间"],
  },
  {
    key: "debit",
    amount: "summed",
    names: [
      "借方发生额",
      "借方金额",
      "借方",
      "转出金额",
      "转出",
      "支出金额",
      "支出",
      "付款金额",
      "支取金额",
      "出账金额",
    ],
    looseNames: ["debit amount", "debits", "withdrawal", "withdrawals", "money out", "paid out"],
  },
  {
    key: "credit",
    amount: "summed",
    names: [
      "贷方发生额",
      "贷方金额",
      "贷方",
      "转入金额",
      "转入",
      "收入金额",
      "收入",
      "收款金额",
      "存入金额",
      "入账金额",
    ],
    looseNames: ["credit amount", "credits", "deposit", "deposits", "money in", "paid in"],
  },
  { key: "amount", amount: "summed", names: ["交易金额", "发生额", "发生金额", "收支金额"], looseNames: ["金额"] },
  {
    key: "direction",
    names: [
      "借贷标志",
      "借贷标识",
      "借贷方向",
      "借贷",
      "收支方向",
      "收支标志",
      "收支",
      "收付标志",
      "收付方向",
      "D/C",
      "Dr/Cr",
    ],
    looseNames: ["方向", "交易方向", "收支类型"],
  },
  { key: "balance", amount: "balance", names: ["余额", "账户余额", "交易后余额", "账面余额", "running balance"] },
  { key: "currency", names: ["币种", "币别", "货币", "交易币种"] },
  {
    key: "reference",
    names: ["流水号", "交易流水号", "银行流水号", "主机流水号", "交易参考号", "bank reference"],
    looseNames: ["凭证号", "凭证号码", "凭证编号", "参考号", "回单编号", "ref"],
  },
  {
    key: "counterparty",
    names: ["对方户名", "对方单位", "对方名称", "对方账户名称", "对方单位名称", "对手方户名", "对手方", "交易对手"],
  },
  { key: "counterpartyAccount", names: ["对方账号", "对方账户", "对手方账号", "对方卡号"] },
  { key: "account", names: ["本方账号", "我方账号", "托管账号", "account number"], looseNames: ["账号", "银行账号"] },
  { key: "purpose", names: ["用途", "交易用途"] },
  { key: "memo", names: ["摘要", "交易摘要", "description"], looseNames: ["说明", "交易说明", "narrative"] },
  { key: "remarks", names: ["附言", "交易附言"], looseNames: ["备注"] },
] as const satisfies TableColumn[];

export type StatementColumn = (typeof COLUMNS)[number]["key"];
export const STATEMENT_COLUMNS: readonly TableColumn<StatementColumn>[] = COLUMNS;
