import { showInvisibles } from "@/lib/domain/platform/typed-text";
import type { MoneyFault } from "@/lib/server/platform/alarms/money-fault";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson } from "@/lib/server/platform/database/query-json";

// One that is only in doubt has the conflict's own alarm until two people have found what happened.
const PAID_TWICE = `
  SELECT coalesce(json_agg(twice), '[]')::text AS json FROM (
    SELECT DISTINCT ON (again."id") again."id", again."number", first."number" AS "first"
    FROM "DebtPayment" p JOIN "Instruction" again ON again."id" = p."instructionId"
      JOIN "DebtPayment" q ON (q."fundId", q."debt") = (p."fundId", p."debt") AND NOT q."surplus"
      JOIN "Instruction" first ON first."id" = q."instructionId"
    WHERE p."fundId" = $1::uuid AND p."surplus" AND doubt_about(again) IS DISTINCT FROM 'open'
    ORDER BY again."id", q."ordinal", q."debt"
  ) twice`;

export async function findDebtsPaidTwice(tx: Tx, fundId: string): Promise<MoneyFault[]> {
  const found = await queryJson<{ id: string; number: string; first: string }[]>(tx, PAID_TWICE, fundId);
  return found.map(({ id, number, first }) => ({
    kind: "debtPaidTwice",
    record: showInvisibles(number),
    href: `/instructions/${id}`,
    params: { first: showInvisibles(first) },
  }));
}
