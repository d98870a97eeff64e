import { FROM_EITHER, type MatterDefinition } from "@/lib/domain/agreements/matters/matter";
import { ERROR_CAUSES, SHARING_RULES } from "./compensation";

const AMOUNT = { kind: "amount" } as const;
const REMARKS = { note: { kind: "note", optional: true }, files: { kind: "files", optional: true } } as const;

export const VALUATION_ERROR = {
  ...{ name: "valuation-error", family: "valuation", by: FROM_EITHER },
  fields: {
    date: { kind: "date" },
    foundOn: { kind: "date" },
    published: { kind: "decimal" },
    correct: { kind: "decimal" },
    shareClass: { kind: "text", optional: true },
    custodianStated: { kind: "decimal", optional: true },
    reason: { kind: "note" },
    files: REMARKS.files,
  },
  found: {
    percent: { kind: "decimal" },
    grade: { kind: "choice", options: ["error", "file", "announce"] },
    custodianAgreed: { kind: "flag" },
    custodianWrong: { kind: "flag" },
    backdated: { kind: "flag" },
  },
} as const satisfies MatterDefinition;

const STEP = { family: "valuation", by: FROM_EITHER, follows: [VALUATION_ERROR.name] } as const;

export const ERROR_ASSESSMENT = {
  ...{ ...STEP, name: "error-assessment" },
  fields: {
    cause: { kind: "choice", options: ERROR_CAUSES },
    custodianPercent: { kind: "decimal", optional: true },
    fundLoss: AMOUNT,
    holderLoss: AMOUNT,
    basis: { kind: "note" },
    files: REMARKS.files,
  },
  found: {
    rule: { kind: "choice", options: SHARING_RULES },
    rates: { kind: "text", optional: true },
    managerBears: AMOUNT,
    custodianBears: AMOUNT,
    fromManager: AMOUNT,
    fromCustodian: AMOUNT,
    reimbursed: { ...AMOUNT, optional: true },
  },
} as const satisfies MatterDefinition;

export const ERROR_CORRECTION = {
  ...{ ...STEP, name: "error-correction" },
  fields: {
    date: { kind: "date" },
    payBy: { kind: "date", optional: true },
    filedOn: { kind: "date", optional: true },
    announcedOn: { kind: "date", optional: true },
    ...REMARKS,
  },
} as const satisfies MatterDefinition;

export const ERROR_CLOSING = {
  ...{ ...STEP, name: "error-closing" },
  fields: { holdersPaidOn: { kind: "date", optional: true }, registerCorrected: { kind: "flag" }, ...REMARKS },
  found: { owed: AMOUNT, received: AMOUNT },
} as const satisfies MatterDefinition;

/** Money got back from whoever gained by the error. */
export const ERROR_RECOVERY = {
  ...{ ...STEP, name: "error-recovery" },
  fields: { date: { kind: "date" }, amount: AMOUNT, ...REMARKS },
  found: { toManager: AMOUNT, toCustodian: AMOUNT },
} as const satisfies MatterDefinition;

/** It was no error after all, or was entered wrongly. */
export const ERROR_DISMISSAL = {
  ...{ ...STEP, name: "error-dismissal" },
  fields: { reason: { kind: "note" } },
} as const satisfies MatterDefinition;

export const ERROR_STAGES = ["found", "assessed", "corrected", "closed"] as const;
export type ErrorStage = (typeof ERROR_STAGES)[number] | "dismissed";

const STAGE_AFTER: Partial<Record<string, ErrorStage>> = {
  [ERROR_ASSESSMENT.name]: "assessed",
  [ERROR_CORRECTION.name]: "corrected",
  [ERROR_CLOSING.name]: "closed",
  [ERROR_DISMISSAL.name]: "dismissed",
};

/** Of a course's confirmed steps, oldest first. A new assessment takes it back, to be corrected again. */
export const errorStageOf = (steps: readonly { kind: string }[]): ErrorStage =>
  steps.reduce<ErrorStage>((stage, { kind }) => STAGE_AFTER[kind] ?? stage, "found");
