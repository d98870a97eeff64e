import type { Flow, InstructionType } from "@/lib/domain/platform/instruction-types";

/* What instructions say beyond parties, amount and date. The API, forms, imports, exports, slip and PDF follow these. */

const text = (max: number): { kind: "text"; max: number } => ({ kind: "text", max });
const choice = <const O extends readonly string[]>(...options: O): { kind: "choice"; options: O } => ({
  kind: "choice",
  options,
});
const of = <K extends string>(kind: K): { kind: K } => ({ kind });

/** A name means the same in every group, so a table needs one column for it. Labels are under `details.fields`. */
export const DETAIL_FIELDS = {
  /** 买入, 卖出, 正回购 (the fund borrows), 逆回购 (it lends). */
  side: choice("BUY", "SELL", "REPO", "REVERSE_REPO"),
  leg: choice("FIRST", "MATURITY"),
  securityCode: text(20),
  securityName: text(60),
  faceValue: of("amount"),
  /** 中债登, 上清所. */
  depository: choice("CCDC", "SHCH"),
  annualRate: of("rate"),
  maturityDate: of("date"),
  maturityAmount: of("amount"),
  quantity: of("quantity"),
  placementAccount: text(20),
  clearingRemark: text(60),
  lockedUntil: of("date"),
  heldFundCode: text(20),
  heldFundName: text(120),
  units: of("quantity"),
  distributor: text(120),
  toFundCode: text(20),
  toFundName: text(120),
  expectedDate: of("date"),
  daysInYear: of("daysInYear"),
  agreementNumber: text(60),
  depositId: of("deposit"),
  interest: of("amount"),
  expenseKind: choice("AUDIT", "DISCLOSURE", "COMMISSION", "LEGAL", "ACCOUNT_UPKEEP", "HOLDERS_MEETING", "OTHER"),
  invoiceNumber: text(40),
  invoiceDate: of("date"),
  movement: choice("IN", "OUT"),
  certificateNumbers: text(200),
  event: choice("RIGHTS", "TENDER", "DIVIDEND_OPTION", "CONVERSION", "PUT", "VOTE", "OTHER"),
  choice: text(200),
  remitterName: text(120),
  remitterAccount: of("account"),
  remitterBank: text(120),
  remitterBankCode: of("bankCode"),
  // Two address lines of ISO 20022.
  payeeAddress: text(140),
  payeeTown: text(35),
  payeeCountry: of("country"),
  intermediaryBic: of("bic"),
  /** As SWIFT's field 71A: the fund bears them, they are shared, or the payee does. */
  charges: choice("OUR", "SHA", "BEN"),
  /** 涉外收支交易编码. */
  bopCode: of("bopCode"),
  /** 债券, 同业存单, 资产支持证券. Investment limits treat them differently. */
  securityKind: choice("BOND", "NCD", "ABS"),
  /** What was bid for, of which `quantity` was allotted. */
  bidQuantity: of("quantity"),
  bidAmount: of("amount"),
  /** Whether the deposit's agreement lets it be withdrawn early. */
  earlyWithdrawal: choice("ALLOWED", "BARRED"),
};
export type DetailField = keyof typeof DETAIL_FIELDS;
export const DETAIL_FIELD_NAMES = Object.keys(DETAIL_FIELDS) as DetailField[];

export const isDetailField = (name: string): name is DetailField => Object.hasOwn(DETAIL_FIELDS, name);

export type Need = "required" | "optional" | "absent";

/** As much of an instruction, whole or half typed, as decides which fields it has. */
export interface Shape {
  type: string;
  currency?: string;
  toAccount?: string | null;
  bond?: { side?: string | null; leg?: string | null } | null;
}

export const isRepo = ({ bond }: Shape): boolean => bond?.side === "REPO" || bond?.side === "REVERSE_REPO";
export const isFirstLeg = (shape: Shape): boolean => isRepo(shape) && shape.bond?.leg === "FIRST";

type NeedRule = (shape: Shape) => Need;
const onlyIf =
  (applies: (shape: Shape) => boolean, need: Need = "required", otherwise: Need = "absent"): NeedRule =>
  (shape) =>
    applies(shape) ? need : otherwise;
const isOf =
  (...types: InstructionType[]) =>
  ({ type }: Shape): boolean =>
    types.some((one) => one === type);

// The maturity leg of a repo pays the lender back, so its first leg must say where.
const toPayBack = onlyIf((shape) => isFirstLeg(shape) && shape.bond?.side === "REPO", "required", "optional");

/** Each is a member of the request and of the signed content, with its fields in the order of the form. */
export const DETAIL_GROUPS = {
  bond: {
    side: "required",
    leg: onlyIf(isRepo),
    securityCode: "required",
    securityName: "optional",
    securityKind: onlyIf(isRepo, "absent", "optional"),
    faceValue: "required",
    depository: "required",
    annualRate: onlyIf(isRepo, "optional"),
    maturityDate: onlyIf(isFirstLeg),
    maturityAmount: onlyIf(isFirstLeg),
  },
  placement: {
    securityCode: "required",
    securityName: "optional",
    quantity: "required",
    placementAccount: "required",
    clearingRemark: "required",
    bidQuantity: "optional",
    bidAmount: "optional",
  },
  restricted: { securityCode: "required", securityName: "optional", quantity: "required", lockedUntil: "optional" },
  heldFund: {
    heldFundCode: "required",
    heldFundName: "required",
    units: onlyIf(isOf("FUND_REDEMPTION", "FUND_SWITCH")),
    distributor: "optional",
    toFundCode: onlyIf(isOf("FUND_SWITCH")),
    toFundName: onlyIf(isOf("FUND_SWITCH")),
    expectedDate: onlyIf(isOf("FUND_REDEMPTION")),
  },
  deposit: {
    annualRate: "required",
    maturityDate: "required",
    daysInYear: "optional",
    agreementNumber: "optional",
    earlyWithdrawal: "optional",
  },
  withdrawal: { depositId: "required", interest: "optional" },
  expense: { expenseKind: "required", invoiceNumber: "optional", invoiceDate: "optional" },
  securities: {
    movement: "required",
    securityCode: "required",
    securityName: "optional",
    quantity: "required",
    certificateNumbers: "optional",
  },
  corporateAction: {
    securityCode: "required",
    securityName: "optional",
    event: "required",
    quantity: "optional",
    choice: "required",
  },
  remitter: {
    remitterName: "required",
    remitterAccount: toPayBack,
    remitterBank: toPayBack,
    remitterBankCode: onlyIf((shape) => toPayBack(shape) === "required"),
  },
  crossBorder: {
    payeeAddress: "optional",
    payeeTown: "optional",
    payeeCountry: "optional",
    intermediaryBic: "optional",
    charges: "optional",
    bopCode: "optional",
  },
} as const satisfies Record<string, Partial<Record<DetailField, Need | NeedRule>>>;
export type DetailGroup = keyof typeof DETAIL_GROUPS;
export const DETAIL_GROUP_NAMES = Object.keys(DETAIL_GROUPS) as DetailGroup[];

/** The groups that go with a flow, whatever the type. */
export const GROUP_OF_FLOW: Partial<Record<Flow, [DetailGroup, Need]>> = {
  pay: ["crossBorder", "optional"],
  receive: ["remitter", "required"],
};

export const fieldsOf = (group: DetailGroup): DetailField[] => Object.keys(DETAIL_GROUPS[group]) as DetailField[];

export function needOf(group: DetailGroup, field: DetailField, shape: Shape): Need {
  const rules: Partial<Record<DetailField, Need | NeedRule>> = DETAIL_GROUPS[group];
  const rule = rules[field] ?? "absent";
  return typeof rule === "string" ? rule : rule(shape);
}

type Kinds = typeof DETAIL_FIELDS;
type ValueOf<F> = F extends DetailField
  ? Kinds[F] extends { options: readonly (infer Option)[] }
    ? Option
    : Kinds[F]["kind"] extends "daysInYear"
      ? 360 | 365
      : string
  : never;
type Group<Rules> = { -readonly [F in keyof Rules as Rules[F] extends "required" ? F : never]: ValueOf<F> } & {
  -readonly [F in keyof Rules as Rules[F] extends "required" ? never : F]?: ValueOf<F>;
};

export type Details = { [G in DetailGroup]?: Group<(typeof DETAIL_GROUPS)[G]> };
export type DetailValues = Partial<Record<DetailField, string | number>>;

export interface GivenDetail {
  group: DetailGroup;
  field: DetailField;
  value: string;
}

/** Every detail that an instruction gives, in order. */
export const detailsIn = (details: Partial<Record<DetailGroup, DetailValues>>): GivenDetail[] =>
  DETAIL_GROUP_NAMES.flatMap((group) =>
    fieldsOf(group).flatMap((field) => {
      const value = details[group]?.[field];
      return value === undefined ? [] : [{ group, field, value: String(value) }];
    }),
  );
