import { barCodeOf, type Doubt } from "@/lib/domain/checks/bank-conflicts";
import type { Tx } from "@/lib/server/platform/database";
import { queryJson } from "@/lib/server/platform/query-json";

/** The fact source for BankFacts, about the instruction `i`. In a fund that has had no conflict it is one index probe. */
export const doubts = `
  SELECT coalesce(json_agg(doubt ORDER BY "samePayment" DESC, "foundPaid", "number"), '[]') FROM (
    SELECT d."id", d."number", bool_and(c."resolvedAt" IS NOT NULL) AS "foundPaid",
      coalesce(first_attempt(d."id") = first_attempt(coalesce(i."replacesId", i."id")), false) OR d."number" = i."number" AS "samePayment",
      (d."payeeAccount", d."amount", d."currency") = (i."payeeAccount", i."amount", i."currency") AS "alike"
    FROM "BankConflict" c JOIN "Instruction" d ON d."id" = c."instructionId"
    WHERE c."fundId" = i."fundId"
      AND (c."resolvedAt" IS NULL OR (c."finding" = 'paid' AND d."status" NOT IN ('EXECUTED', 'BOUNCED')))
    GROUP BY d."id"
  ) doubt WHERE "samePayment" OR ("alike" AND NOT "foundPaid")`;

const DOUBTS_OF_ONE = `SELECT (${doubts})::text AS json FROM "Instruction" i WHERE i."id" = $1::uuid`;

export function barAmong(found: Doubt[]): string | null {
  const doubt = found.find(({ samePayment }) => samePayment);
  return doubt ? barCodeOf(doubt) : null;
}

export async function bankMayHavePaid(tx: Tx, _attempts: unknown, id: string): Promise<string | null> {
  return barAmong(await queryJson<Doubt[]>(tx, DOUBTS_OF_ONE, id));
}
