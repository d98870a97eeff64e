import type { Instruction } from "@/lib/domain/instructions/instruction";
import { LIVE, type Status } from "@/lib/domain/instructions/status";
import { type Check, findings } from "./check";

/** Another instruction of the fund that may be the same payment. */
export interface Twin {
  id: string;
  number: string;
  status: Status;
  sent: boolean;
  released: boolean;
}

export interface TwinFacts {
  /** With the same payee account, amount and date, or with the same number in the other channel. */
  twins: Twin[];
  /** The numbers of papers that would be twins, had they been keyed a second time. */
  unkeyedTwins: string[];
  /** What was sent in place of a rejected instruction with the same number. It has a number of its own. */
  twinReplacements: Pick<Twin, "id" | "number" | "status">[];
}

export function isTwinOf(one: Instruction, other: Instruction): boolean {
  const [a, b] = [one.content, other.content];
  if (one.id === other.id || a.fundCode !== b.fundCode) return false;
  const samePayment = a.amount === b.amount && a.currency === b.currency && a.payee.account === b.payee.account;
  return a.number === b.number || (samePayment && one.payDate === other.payDate);
}

export const checkNeverTwice: Check<TwinFacts> = (facts, stage) => {
  const { instruction, twins, unkeyedTwins, twinReplacements, terms } = facts;
  const { pass, warning, failure } = findings("duplicate", terms.clauses.review);
  const custodianJudges = stage === "review" || stage === "release";
  const results = twins.flatMap(({ id, number, status, sent, released }) => {
    // An unsent twin is shown to the maker only: the custodian must not learn of drafts through a stored check.
    if (!sent && (stage !== "draft" || instruction.origin === "paper")) return [];
    const finding = [{ number, status }, { instructionId: id }] as const;
    const sameNumber = number === instruction.content.number;
    if (sameNumber && released) return [(custodianJudges ? failure : warning)("ALREADY_RELEASED", ...finding)];
    // The manager's cancellation by one channel may well have been meant for both.
    if (sameNumber && sent && status === "CANCELLED") return [warning("SAME_NUMBER_CANCELLED", ...finding)];
    if (!LIVE.includes(status)) return [];
    return [warning(sameNumber ? "SAME_NUMBER" : "POSSIBLE_DUPLICATE", ...finding)];
  });
  results.push(
    ...unkeyedTwins.map((number) => warning("PAPER_TWIN_UNKEYED", { number })),
    ...twinReplacements.map(({ id, number, status }) =>
      warning("SAME_NUMBER_REPLACED", { number, status }, { instructionId: id }),
    ),
  );
  // A few links make the point; fifty would bury the other checks.
  const failuresFirst = results.toSorted((a, b) => Number(b.outcome === "failure") - Number(a.outcome === "failure"));
  return results.length > 0 ? failuresFirst.slice(0, 3) : [pass("NO_DUPLICATE")];
};
