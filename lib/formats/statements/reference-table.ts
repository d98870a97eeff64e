import type { ReferenceRow } from "@/lib/domain/instructions/day-end/references";
import { realReference } from "@/lib/domain/platform/banks/reference";
import type { Parsed } from "@/lib/domain/platform/refusal";
import {
  type Cell,
  readCurrency,
  readDate,
  readIdentifier,
  type TableColumn,
  type TableRow,
  textOf,
} from "@/lib/formats/tables";
import { amountIn, readFigures } from "@/lib/formats/tables/read-amount";
import { accountOf, within } from "./statement-row";

const COLUMNS = [
  {
    key: "number",
    required: true,
    names: ["指令编号", "指令号", "划款指令编号", "instruction number", "end to end id"],
    looseNames: ["业务参考号", "客户流水号", "业务编号", "编号"],
  },
  {
    key: "reference",
    required: true,
    ranked: true,
    names: ["银行流水号", "流水号", "交易流水号", "银行交易流水号", "核心流水号", "主机流水号", "bank reference"],
    looseNames: ["回单编号", "凭证号"],
  },
  {
    key: "amount",
    required: true,
    amount: "summed",
    names: ["金额", "划款金额", "付款金额", "交易金额", "支付金额"],
    looseNames: ["借方发生额", "借方金额", "支出金额", "发生额"],
  },
  {
    key: "valueDate",
    ranked: true,
    names: ["起息日", "起息日期", "记账日期", "入账日期", "value date"],
    looseNames: ["交易日期", "交易时间", "日期"],
  },
  { key: "currency", names: ["币种", "币别"] },
  { key: "fundCode", names: ["基金代码", "产品代码", "fund code"] },
  { key: "payerAccount", ranked: true, names: ["付款账号", "付款人账号", "付款方账号", "本方账号", "托管账号"] },
  { key: "payeeAccount", ranked: true, names: ["收款账号", "收款人账号", "收款方账号", "对方账号"] },
  {
    key: "result",
    ranked: true,
    names: ["交易状态", "处理结果", "交易结果", "处理状态", "支付状态", "状态", "结果", "status"],
  },
] as const satisfies TableColumn[];

type Column = (typeof COLUMNS)[number]["key"];

/** The columns of a bank's list of the payments that it has made. */
export const REFERENCE_COLUMNS: readonly TableColumn<Column>[] = COLUMNS;

/** Any other word, such as 处理中 or 退汇成功, does not say that the money went. */
const SAYS_PAID =
  /^(?:(?:交易|支付|付款|划款|转账|处理|汇划|记账)?(?:成功|已?完成)|已(?:支付|付款|划款|汇出|记账|入账|清算|执行)|success(?:ful)?|succeeded|completed|paid|settled|ok|acsc)$/i;

const readResult = (cell: Cell): Parsed<true> =>
  SAYS_PAID.test(textOf(cell))
    ? { ok: true, value: true }
    : { ok: false, code: "REFERENCE_NOT_PAID", params: { result: textOf(cell).slice(0, 40) } };

/** Undefined for a row with a fault, and null for one that has no reference yet. */
export function readReferenceRow(row: TableRow<Column>): ReferenceRow | null | undefined {
  const reference = realReference(row.optional("reference", within(64, readIdentifier)));
  if (!reference) return row.refusals > 0 ? undefined : null;
  const number = row.required("number", within(64, readIdentifier));
  const currency = row.optional("currency", readCurrency) ?? row.heading("amount")?.currency;
  // Without a currency, the decimals are judged by the instruction's.
  const figures = row.required("amount", (cell, heading) => {
    const inCurrency = currency && amountIn(currency, { allowNegative: true })(cell, heading);
    return inCurrency && !inCurrency.ok ? inCurrency : readFigures(cell, heading);
  });
  const valueDate = row.optional("valueDate", readDate);
  const fundCode = row.optional("fundCode", within(20, readIdentifier));
  if (row.heading("result")) row.required("result", readResult);
  if (!number || !figures || row.refusals > 0) return undefined;
  return {
    ...{ line: row.line, number, reference, amount: figures.decimal.replace("-", ""), valueDate, currency, fundCode },
    payerAccount: accountOf(row.cell("payerAccount"), true) ?? undefined,
    payeeAccount: accountOf(row.cell("payeeAccount"), true) ?? undefined,
  };
}
