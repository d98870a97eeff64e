import { idNamedBy, type ReferenceRow, type ReleasedPayment } from "@/lib/domain/instructions/day-end/references";
import type { Actor } from "@/lib/domain/platform/actor";
import { beijingDate } from "@/lib/domain/platform/time";
import { isAccountOf } from "@/lib/server/cash/accounts/find-account";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";
import { db } from "@/lib/server/platform/runtime";

export interface Payment extends ReleasedPayment {
  version: number;
  fundId: string;
  fundName: string;
  accountId: string;
  isMain: boolean;
  isLeg: boolean;
  payeeName: string;
}

/** Of the instructions `i` that `source` gives, the custodian's own that were released and take money out. */
const paymentsAmong = (source: string): string => `
  SELECT coalesce(json_agg(p ORDER BY p."fundCode", p."number"), '[]')::text AS json FROM (
    SELECT i."id", i."number", i."version", i."status", i."amount"::text, i."currency", i."payeeName", i."payeeAccount",
      i."releasedAt", i."flow" = 'transfer' AS "isLeg", i."progress" ->> 'bankReference' AS "bankReference",
      i."progress" ->> 'proposal' IS NOT NULL AS "isFailureProposed", f."id" AS "fundId", f."code" AS "fundCode",
      f."name" AS "fundName", a."id" AS "accountId", a."isMain", a."number" AS "payerAccount"
    FROM "Instruction" i JOIN "Fund" f ON f."id" = i."fundId" JOIN "Account" a ON ${isAccountOf("a", "i")}
    WHERE i."id" = ANY (ARRAY(${source})) AND i."custodianId" = $1::uuid AND i."releasedAt" IS NOT NULL
      AND i."flow" IN ('pay', 'transfer')
  ) p`;

const PAYING = paymentsAmong(`SELECT "id" FROM "Instruction" WHERE "status" = 'PAYING' AND "custodianId" = $1::uuid`);

const NAMED = paymentsAmong(`
  SELECT unnest($2::text::uuid[]) UNION SELECT n."id" FROM "Fund" own,
    (SELECT ARRAY(SELECT identity_key(value) FROM json_array_elements_text($3::text::json)) AS "keys" OFFSET 0) w,
    LATERAL (SELECT "id" FROM "Instruction" WHERE "fundId" = own."id" AND identity_key("number") = ANY (w."keys") OFFSET 0) n
  WHERE own."custodianId" = $1::uuid`);

async function readPayments(sql: string, { organisationId }: Actor, ...values: string[]): Promise<Payment[]> {
  type Found = Omit<Payment, "amount" | "releasedOn"> & Record<"amount" | "releasedAt", string>;
  return (await queryJson<Found[]>(db(), sql, organisationId, ...values)).map(({ amount, releasedAt, ...rest }) => ({
    ...rest,
    amount: BigInt(amount),
    releasedOn: beijingDate(new Date(releasedAt)),
  }));
}

/** A custodian's payments that await the bank's reference. */
export const listPaying = (actor: Actor): Promise<Payment[]> => readPayments(PAYING, actor);

export function findPaymentsNamedBy(actor: Actor, rows: ReferenceRow[]): Promise<Payment[]> {
  const ids = sqlArray(rows.flatMap((row) => idNamedBy(row) ?? []));
  return readPayments(NAMED, actor, ids, JSON.stringify(rows.map(({ number }) => number)));
}
