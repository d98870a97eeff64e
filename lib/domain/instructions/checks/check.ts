import type { Calendar } from "@/lib/domain/agreements/calendar/calendar";
import type { NoticeContent } from "@/lib/domain/agreements/notices/notice";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { Position } from "@/lib/domain/cash/position";
import type { Instruction, InstructionEvent } from "@/lib/domain/instructions/instruction";
import type { Params } from "@/lib/domain/platform/refusal";
import type { PersonKey, Verify } from "@/lib/domain/platform/signature";
import type { Mandate } from "./mandate";

/** `draft` is while the maker types, and at submit and check. */
export type Stage = "draft" | "sign" | "review" | "release";

export type Outcome = "pass" | "warning" | "failure";

export interface CheckResult {
  /** Which check; a key of the `checkNames` messages. */
  check: string;
  outcome: Outcome;
  /** What it found; a key of the `checks` messages. A warning is acknowledged by this code. */
  code: string;
  evidence: Params;
  /** The agreement's clause. */
  clause: string;
  /** The form field that would cure it. */
  field?: string;
  /** Another instruction that it is about. */
  instructionId?: string;
  /** That instruction has not been sent, so the record must not name it. */
  unsent?: true;
}

export interface ConfirmedNotice {
  id: string;
  digest: string;
  content: NoticeContent;
}

export interface FundAccount extends Position {
  name: string;
  number: string;
  bankName: string;
}

/** What is known about any instruction, read under its fund's lock. */
export interface Situation {
  now: Date;
  instruction: Instruction;
  custodianId: string;
  calendar: Calendar;
  /** The terms and notice that judge it: those in force at its arrival, or now if it is unsent. */
  terms: Terms;
  termsId: string;
  notice: ConfirmedNotice | null;
  noticeInForce: ConfirmedNotice | null;
  accounts: readonly FundAccount[];
  /** Its signatories' keys, and the acting person's. */
  keys: readonly PersonKey[];
  mandate: Mandate;
  verify: Verify;
}

/** A pure function of the facts. It gives nothing where it does not apply. */
export type Check<MoreFacts = object> = (facts: Situation & MoreFacts, stage: Stage) => CheckResult[];

export type About = Pick<CheckResult, "field" | "instructionId" | "unsent">;
type Finding = (code: string, evidence?: Params, about?: About) => CheckResult;

/** The three ways in which one check can answer. */
export function findings(check: string, clause: string): Record<Outcome, Finding> {
  const finding =
    (outcome: Outcome): Finding =>
    (code, evidence = {}, about = {}) => ({ check, outcome, code, evidence, clause, ...about });
  return { pass: finding("pass"), warning: finding("warning"), failure: finding("failure") };
}

/** The custodian reads what is stored at signing, and learns nothing there about an instruction that was not sent. */
export const forTheRecord = (results: CheckResult[]): CheckResult[] =>
  results.map((result) => {
    const { check, outcome, clause } = result;
    return result.unsent ? { check, outcome, clause, code: "UNSENT_DUPLICATE", evidence: {} } : result;
  });

export const noticeRef = (notice: ConfirmedNotice | null): InstructionEvent["notice"] =>
  notice && { id: notice.id, number: notice.content.number, digest: notice.digest };
