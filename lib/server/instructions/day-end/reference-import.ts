import { MOVEMENT_ANSWERS } from "@/lib/domain/cash/movement";
import { matchReferences, type ReferenceMatch } from "@/lib/domain/instructions/day-end/references";
import { CUSTODY_STAFF } from "@/lib/domain/platform/actor";
import { toDecimal } from "@/lib/domain/platform/money/money";
import { beijingDate } from "@/lib/domain/platform/time";
import { pace } from "@/lib/formats/pace";
import { readReferenceRow, REFERENCE_COLUMNS } from "@/lib/formats/statements/reference-table";
import { type Layout, noteOfLines } from "@/lib/formats/tables";
import { askMovement, refusalOf } from "@/lib/server/cash/accounts/admit-movement";
import { findMovements } from "@/lib/server/cash/accounts/known-movements";
import type { ImportKind, ImportPreview } from "@/lib/server/platform/files/import-kind";
import { readUpload } from "@/lib/server/platform/files/read-upload";
import { db, now } from "@/lib/server/platform/runtime";
import { findPaymentsNamedBy, type Payment } from "./released-payments";

type Match = ReferenceMatch<Payment>;

export interface MatchedReference extends Pick<Match, "outcome" | "objection"> {
  line: number;
  number: string;
  /** As the table has it. */
  amount: string;
  bankReference: string;
  /** The table's, or else the day of release. */
  valueDate?: string;
  payment?: Pick<Payment, "id" | "version" | "number" | "fundCode" | "currency" | "payeeName" | "payeeAccount">;
}

export interface ReferencePreview extends ImportPreview {
  layout: Layout & { sheets: string[] };
  rows: MatchedReference[];
}

/** Asks now what confirming will ask under the lock: whether the movement is on its account already. */
async function refuseKnownMovements(matches: Match[]): Promise<void> {
  const ready = matches.flatMap((match) =>
    match.outcome === "ready" && match.payment
      ? { match, ...match.payment, amount: -match.payment.amount, reference: match.row.reference }
      : [],
  );
  const searches = ready.map(({ accountId, amount, reference }) => ({ accountId, amount, reference }));
  const [known, turn] = [await findMovements(db(), searches), pace()];
  for (const { match, id, accountId, fundId, currency, isMain, amount, reference, releasedOn, isLeg } of ready) {
    await turn();
    const account = { id: accountId, fundId, currency, isMain };
    const valueDate = match.row.valueDate ?? releasedOn;
    const movement = { source: "payment", sourceId: id, amount, valueDate, reference, releasedOn, isLeg } as const;
    const verdict = await askMovement(db(), account, movement, known.get(accountId) ?? []);
    if (verdict.is === "new") continue;
    const { code, details } = refusalOf(verdict, account, movement);
    const [{ memo, valueDate: date }] = verdict.as;
    match.outcome = "refused";
    match.objection =
      verdict.is === "sharedReference"
        ? { code: MOVEMENT_ANSWERS.batch, params: { memo, date, reference } }
        : { code, params: details.params };
  }
}

function shown({ row, payment, outcome, objection }: Match): MatchedReference {
  const { line, number, amount, reference: bankReference, valueDate } = row;
  const [whole, fraction = ""] = amount.split(".");
  const stated = {
    line,
    number,
    amount: `${whole}.${fraction.padEnd(2, "0")}`,
    bankReference,
    valueDate,
    outcome,
    objection,
  };
  if (!payment) return stated;
  const { id, version, fundCode, currency, payeeName, payeeAccount } = payment;
  return {
    ...stated,
    ...(!objection && { amount: toDecimal(payment.amount, currency) }),
    ...(outcome === "ready" && { valueDate: valueDate ?? payment.releasedOn }),
    payment: { id, version, number: payment.number, fundCode, currency, payeeName, payeeAccount },
  };
}

/** It only matches. Its ready rows are confirmed by the ordinary action, through POST /instructions/batch. */
export const referenceImport: ImportKind = {
  name: "bank-references",
  roles: CUSTODY_STAFF,
  columns: REFERENCE_COLUMNS,
  async preview(actor, upload): Promise<ReferencePreview> {
    const blank: number[] = [];
    const { rows, layout, errors, notes } = await readUpload(upload, REFERENCE_COLUMNS, (row) => {
      const read = readReferenceRow(row);
      return read === null ? void blank.push(row.line) : read;
    });
    const matches = matchReferences(rows, await findPaymentsNamedBy(actor, rows), beijingDate(now()));
    await refuseKnownMovements(matches);
    return { layout, errors, notes: [...notes, ...noteOfLines("REFERENCES_BLANK", blank)], rows: matches.map(shown) };
  },
};
