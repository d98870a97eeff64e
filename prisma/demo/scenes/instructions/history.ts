import type { TypedInstruction } from "@/lib/domain/instructions/input";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { type Move, RELEASE, SEND } from "../../lifecycle";
import { DEMO_FUND_CODES } from "../../parts";
import { PAYEES } from "../../payees";
import type { Scene } from "../../scene";
import { confirmed, storyline } from "./storyline";

const DAYS = 10;
const TIMES = ["09:12", "10:05", "13:20"];

export const USUAL_PAYMENTS: (Pick<TypedInstruction, "type" | "purpose" | "payee"> & { fen: bigint })[] = [
  { type: "REDEMPTION", purpose: "支付赎回款", payee: PAYEES.registrar, fen: 486_215_037n },
  { type: "FUND_PURCHASE", purpose: "申购示例长青纯债基金", payee: PAYEES.fundHouse, fen: 300_000_000n },
  { type: "OTHER", purpose: "支付交易佣金", payee: PAYEES.broker, fen: 8_642_018n },
  { type: "T0_SETTLEMENT", purpose: "T+0非担保交收款", payee: PAYEES.clearingHouse, fen: 215_078_400n },
  { type: "EXPENSE", purpose: "支付信息披露费", payee: PAYEES.newspaper, fen: 4_000_000n },
  { type: "REDEMPTION", purpose: "支付赎回款及转换转出款", payee: PAYEES.registrar, fen: 127_433_652n },
  { type: "EXPENSE", purpose: "支付律师费", payee: PAYEES.lawFirm, fen: 3_500_000n },
];

const returnedPayment = { reason: "收款账户已销户，收款行退汇" };

/** The days that did not go smoothly, by the instruction's place in the history. */
const MISHAPS: Record<number, (paid: Move[]) => Move[]> = {
  4: () => [...SEND, ["clerk", "reject", { reason: "款项事由与所附合同不符，请核对后重发", reasonCode: "ELEMENTS" }]],
  7: (paid) => [
    ...SEND,
    ["clerk2", "suspend", { reason: "收款户名待与管理人电话核实", reasonCode: "PAYEE" }],
    ["clerk2", "resume"],
    ...paid,
  ],
  11: () => [...SEND, ["signer", "cancel", { reason: "交易对手要求改期，撤销后另发" }]],
  15: (paid) => [["maker", "submit"], ["checker", "return", { reason: "请再核对收款账号" }], ...SEND, ...paid],
  20: (paid) => [...SEND, ...paid, ["clerk", "bounce", returnedPayment], ["approver", "bounce", returnedPayment]],
  25: () => [...SEND, ["clerk", "reject", { reason: "与上午已执行的指令重复", reasonCode: "DUPLICATE" }]],
};

/** Two weeks of payments, most of them uneventful. Now and then one is sent after its deadline. */
export const history: Scene = (setting) =>
  Array.from({ length: DAYS * TIMES.length }, (_, index) => {
    const offset = Math.floor(index / TIMES.length) - DAYS;
    const { fen, ...usual } = USUAL_PAYMENTS[index % USUAL_PAYMENTS.length] as (typeof USUAL_PAYMENTS)[number];
    const payDate = setting.day(offset);
    const input = {
      ...usual,
      fundCode: DEMO_FUND_CODES[index % DEMO_FUND_CODES.length] ?? "",
      amount: toDecimal(fen + (fen * BigInt(index)) / 50n, "CNY"),
      currency: "CNY" as const,
      payDate,
    };
    const paid = [
      ...RELEASE,
      confirmed(`HV${payDate.replaceAll("-", "")}${String(4100 + index * 37).padStart(6, "0")}`),
    ];
    const time = index % 9 === 8 ? "14:52" : (TIMES[index % TIMES.length] ?? "");
    return storyline(
      setting,
      setting.at(offset, time),
      4 + (index % 5),
      input,
      MISHAPS[index]?.(paid) ?? [...SEND, ...paid],
    );
  }).flat();
