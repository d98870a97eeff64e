import { changeList, notifyAccounts, proposeSample, type SampleChange } from "../../lists";
import { DEMO_FUND_CODES } from "../../parts";
import { PAYEES } from "../../payees";
import type { Cue, Scene } from "../../scene";

const AGREED: SampleChange[] = [
  { kind: "PAYEE", add: Object.values(PAYEES) },
  ...DEMO_FUND_CODES.map((fundCode): SampleChange => ({ kind: "WAIVER", fundCode, add: [{ name: "OPEN_PAYEE" }] })),
  {
    kind: "COUNTERPARTY",
    fundCode: "DEMO02",
    add: [
      { name: PAYEES.broker.name, settlementMethod: "DVP" },
      { name: PAYEES.depositBank.name, settlementMethod: "DVP" },
      { name: "示例农村商业银行股份有限公司", settlementMethod: "PAD" },
    ],
  },
  { kind: "DEPOSIT_BANK", fundCode: "DEMO02", add: [{ name: PAYEES.depositBank.name }, { name: "示例第二银行" }] },
  { kind: "RELATED_PARTY", fundCode: "DEMO02", add: [{ name: "示例控股集团有限公司" }, { name: "示例信托有限公司" }] },
];

const AWAITING: SampleChange[] = [
  {
    kind: "PAYEE",
    add: [{ ...PAYEES.lawFirm, account: "338956067890" }],
    note: "对方来函变更收款账户，待回拨电话核实",
  },
  { kind: "DEPOSIT_BANK", fundCode: "DEMO03", add: [{ name: PAYEES.depositBank.name }], note: "新增定期存款合作银行" },
];

/** Every fund's notified accounts, the saved payees, one fund's lists, and two changes that await a decision. */
export const lists: Scene = ({ stage, at, minutesAgo }) => [
  ...DEMO_FUND_CODES.map((fundCode): Cue => [at(-23, "10:00"), () => notifyAccounts(stage, fundCode)]),
  ...AGREED.map((sample): Cue => [at(-23, "10:30"), () => changeList(stage, sample)]),
  ...AWAITING.map((sample): Cue => [minutesAgo(20), () => proposeSample(stage, sample)]),
];
