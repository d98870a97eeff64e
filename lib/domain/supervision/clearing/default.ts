import { FROM_MANAGER, type MatterDefinition } from "@/lib/domain/agreements/matters/matter";

export const DEFAULT_TYPES = ["securities", "cash", "repo", "connect", "advance"] as const;
export type DefaultType = (typeof DEFAULT_TYPES)[number];

/** The custodian's remedies need no consent, so its own approver gives the second signature. */
const BY_CUSTODIAN = { custodian: { proposers: ["clerk", "approver"], deciders: ["approver"] } } as const;

const [DATE, AMOUNT, TEXT] = [{ kind: "date" }, { kind: "amount" }, { kind: "text" }] as const;
const MAYBE_AMOUNT = { ...AMOUNT, optional: true } as const;
const REMARKS = { note: { kind: "note", optional: true }, files: { kind: "files", optional: true } } as const;
const SECURITIES = { kind: "rows", fields: { code: TEXT, quantity: { kind: "decimal" }, value: AMOUNT } } as const;
const TIMETABLE = {
  kind: "rows",
  optional: true,
  fields: { step: { kind: "choice", options: ["name", "pay", "stop", "sell"] }, date: DATE, time: TEXT },
} as const;

export const DEFAULT = {
  ...{ name: "default", family: "clearing", by: BY_CUSTODIAN },
  fields: {
    type: { kind: "choice", options: DEFAULT_TYPES },
    date: DATE,
    amount: AMOUNT,
    custodianInDefault: { kind: "flag" },
    reason: { kind: "note" },
    files: REMARKS.files,
  },
  found: { cover: MAYBE_AMOUNT, timetable: TIMETABLE },
} as const satisfies MatterDefinition;

const STEP = { family: "clearing", by: BY_CUSTODIAN, follows: [DEFAULT.name] } as const;

export const DEFAULT_NAMING = {
  ...{ ...STEP, name: "default-naming", by: FROM_MANAGER },
  fields: { securities: SECURITIES, ...REMARKS },
  found: { total: AMOUNT, short: MAYBE_AMOUNT },
} as const satisfies MatterDefinition;

export const DEFAULT_WITHHOLDING = {
  ...{ ...STEP, name: "default-withholding" },
  fields: { date: DATE, amount: AMOUNT, ...REMARKS },
} as const satisfies MatterDefinition;

export const DEFAULT_SEIZURE = {
  ...{ ...STEP, name: "default-seizure" },
  fields: { date: DATE, securities: SECURITIES, ...REMARKS },
  found: { total: AMOUNT, excess: MAYBE_AMOUNT, timetable: TIMETABLE },
} as const satisfies MatterDefinition;

export const DEFAULT_STOP = { ...STEP, name: "default-stop", fields: REMARKS } as const satisfies MatterDefinition;

export const DEFAULT_PAYMENT = {
  ...{ ...STEP, name: "default-payment", by: { ...BY_CUSTODIAN, ...FROM_MANAGER } },
  fields: { date: DATE, amount: AMOUNT, charges: MAYBE_AMOUNT, ...REMARKS },
  found: { outstanding: AMOUNT },
} as const satisfies MatterDefinition;

export const DEFAULT_SALE = {
  ...{ ...STEP, name: "default-sale" },
  fields: { date: DATE, proceeds: AMOUNT, charges: MAYBE_AMOUNT, ...REMARKS },
  found: { outstanding: AMOUNT, surplus: AMOUNT },
} as const satisfies MatterDefinition;

export const DEFAULT_CLOSING = {
  ...{ ...STEP, name: "default-closing" },
  fields: { outcome: { kind: "choice", options: ["madeGood", "mistaken"] }, returned: { kind: "flag" }, ...REMARKS },
} as const satisfies MatterDefinition;

/** 免除标识指令: the manager needs today's purchase unlocked tomorrow, and gives cash for it. */
export const UNLOCK_ORDER = {
  ...{ name: "unlock-order", family: "clearing", by: FROM_MANAGER },
  fields: { date: DATE, code: TEXT, quantity: { kind: "decimal" }, lastClose: { kind: "decimal" }, ...REMARKS },
  found: { cover: AMOUNT },
} as const satisfies MatterDefinition;
