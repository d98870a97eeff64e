import { judgeMovement } from "@/lib/domain/cash/judge-movement";
import { type BankMovement, type KnownMovement, MOVEMENT_ANSWERS, type Verdict } from "@/lib/domain/cash/movement";
import type { CheckResult } from "@/lib/domain/platform/check-result";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { Refusal } from "@/lib/domain/platform/refusal";
import type { Tx } from "@/lib/server/platform/database/client";
import type { AccountRef } from "./find-account";
import { findMovementsLike, withStatements } from "./known-movements";

/** Asks whether a movement is on its account already. `known` saves the look-up, where a batch has made it. */
export async function askMovement(
  tx: Tx,
  account: AccountRef,
  movement: BankMovement,
  known?: KnownMovement[],
): Promise<Verdict> {
  const found = known ?? (await findMovementsLike(tx, account.id, movement));
  return judgeMovement(movement, await withStatements(tx, account, movement, found));
}

type Objection = Exclude<Verdict, { is: "new" }>;

/** The refusal that a verdict is, until somebody answers it. It names the records that it is about. */
export function refusalOf({ is, as }: Objection, { currency }: AccountRef, movement: BankMovement): Refusal {
  const movements = as.slice(0, 10).map(({ source, sourceId, entrySeq, amount, valueDate, reference, memo }) => ({
    ...{ source, sourceId, entrySeq, amount: toDecimal(amount, currency) },
    ...{ valueDate, reference, memo },
  }));
  const [{ line, valueDate, reference, memo }] = as;
  if (is === "same") {
    const params = { reference: movement.reference, source: movement.source };
    const field = movement.source === "booking" ? "reference" : "bankReference";
    const fields = [{ field, code: "ALREADY_BOOKED", params }];
    return new Refusal("unprocessable", "ALREADY_BOOKED", { params, fields, extra: { movements } });
  }
  const params = { date: line?.date ?? valueDate, reference: line?.bookAs ?? reference ?? "—", memo };
  if (is === "possible") return new Refusal("unprocessable", MOVEMENT_ANSWERS.two, { params, extra: { movements } });
  const warning: CheckResult = {
    ...{ check: "bankReference", outcome: "warning", code: MOVEMENT_ANSWERS.batch },
    ...{ evidence: params, clause: "", instructionId: as[0].sourceId },
  };
  return new Refusal("unprocessable", "WARNINGS_UNACKNOWLEDGED", { extra: { warnings: [warning] } });
}

/** What has been said in answer to a verdict, by someone whose word is enough. */
export interface Said {
  /** The booking that it meets is this very movement. */
  one?: boolean;
  /** A like record is other money. Nobody can say so of one with the same amount and reference. */
  two?: boolean;
  /** The bank gave several instructions one reference. */
  batch?: boolean;
}

export interface Admission {
  verdict: Verdict;
  /** The booking whose place it takes. */
  replaces?: KnownMovement;
}

/** Lets a movement through as new or in a booking's place, or refuses it. Changes nothing. */
export async function admitMovement(
  tx: Tx,
  account: AccountRef,
  movement: BankMovement,
  said: Said,
  known?: KnownMovement[],
): Promise<Admission> {
  const verdict = await askMovement(tx, account, movement, known);
  if (verdict.is === "new") return { verdict };
  if ((verdict.is === "possible" && said.two) || (verdict.is === "sharedReference" && said.batch)) return { verdict };
  const [first, second] = verdict.as;
  // Among several that it might be, only its reference can say which.
  const isSingledOut =
    verdict.is === "same" || (verdict.is === "possible" && !second && first.amount === movement.amount);
  if (said.one && isSingledOut) return { verdict, replaces: first };
  throw refusalOf(verdict, account, movement);
}
