import { type BalanceState, balanceStateOf } from "@/lib/domain/cash/balance-confirmation";
import type { BalanceConfirmation } from "@/lib/server/generated/prisma/client";
import type { Tx } from "@/lib/server/platform/database/client";
import { queryJson, sqlArray } from "@/lib/server/platform/database/query-json";

/* Nothing is stored about what befalls a confirmation, so no way of posting an entry can forget to mark it. */

/** SQL: what entries posted since have added to account `a` of confirmation `c`, or null. */
const ADDED = `(
  SELECT sum("amount") FROM "CashEntry"
  WHERE "accountId" = (a ->> 'id')::uuid AND "seq" > (a ->> 'throughSeq')::int AND "valueDate" <= c."date")`;

/** SQL, of the confirmation `c`. */
export const IS_CHANGED = `EXISTS (SELECT FROM jsonb_array_elements(c."content" -> 'accounts') a WHERE ${ADDED} <> 0)`;

export const IS_KEY_STOLEN = `EXISTS (
  SELECT FROM "LogEntry" e JOIN "SigningKey" k ON k."fingerprint" = e."body" #>> '{signed,keyFingerprint}'
  WHERE e."subjectId" = c."id"::text AND e."kind" = 'balance.confirm' AND k."status" = 'revoked')`;

export const LATER_ONES = `
  "BalanceConfirmation" n WHERE (n."fundId", n."date", n."auditorId") = (c."fundId", c."date", c."auditorId") AND n."round" > c."round"`;

const SINCE = `
  SELECT coalesce(json_object_agg(c."id", json_build_object(
    'added', (SELECT json_object_agg(a ->> 'id', coalesce(${ADDED}, 0)::text) FROM jsonb_array_elements(c."content" -> 'accounts') a),
    'isKeyStolen', ${IS_KEY_STOLEN},
    'replacedBy', (
      SELECT json_build_object('id', n."id", 'number', n."content" ->> 'number') FROM ${LATER_ONES}
        AND c."status" = 'confirmed' AND n."status" = 'confirmed' ORDER BY n."round" DESC LIMIT 1)
  )), '{}')::text AS json FROM "BalanceConfirmation" c WHERE c."id" = ANY ($1::text::uuid[])`;

export interface SinceAsked {
  state: BalanceState;
  /** By account's id, in minor units. */
  added: Record<string, string>;
  replacedBy: { id: string; number: string } | null;
}

export async function loadSinceAsked(
  tx: Tx,
  rows: BalanceConfirmation[],
): Promise<(row: BalanceConfirmation) => SinceAsked> {
  type Found = Omit<SinceAsked, "state"> & { isKeyStolen: boolean };
  const found = await queryJson<Record<string, Found>>(tx, SINCE, sqlArray(rows.map(({ id }) => id)));
  return ({ id, status }) => {
    const since = found[id];
    if (!since) throw new Error(`Balance confirmation ${id} was not loaded`);
    const { added, replacedBy, isKeyStolen } = since;
    const isChanged = Object.values(added).some((minor) => minor !== "0");
    return { added, replacedBy, state: balanceStateOf(status, { isChanged, isKeyStolen, isReplaced: !!replacedBy }) };
  };
}
