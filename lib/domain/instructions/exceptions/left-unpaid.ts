import type { Instruction } from "@/lib/domain/instructions/instruction";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import type { Status } from "@/lib/domain/platform/instruction-statuses";

/** Where the next move is the custodian's. */
export const IN_CUSTODIANS_HANDS: readonly Status[] = ["RECEIVED", "PROCESSING", "REVIEWED"];

/** It arrived in time, and its time to be paid has gone by with no word from the custodian. */
export const isPastItsTime = (
  { status, late, dueAt }: Pick<Instruction, "status" | "late" | "dueAt">,
  now: Date,
): boolean => IN_CUSTODIANS_HANDS.includes(status) && !late && now > new Date(dueAt);

/** Nothing in the review stands in its way, except that the delay itself has used up its day. */
export const isValidAndFunded = (review: CheckResult[]): boolean =>
  review.every(({ outcome, code }) => (outcome === "failure" ? code === "PAY_DATE_PASSED" : code !== "SHORT_OF_FUNDS"));
