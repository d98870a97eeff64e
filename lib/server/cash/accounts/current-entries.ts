import type { EntryKind } from "@/lib/domain/cash/position";
import type { Tx } from "@/lib/server/platform/database/client";
import { sqlArray } from "@/lib/server/platform/database/query-json";

/** An entry with its reference and value date as two people last corrected them. */
export interface CurrentEntry {
  seq: number;
  kind: EntryKind;
  amount: bigint;
  sourceId: string;
  memo: string;
  reference: string | null;
  valueDate: string;
  /** How often it has been corrected. */
  round: number;
}

export function findCurrentEntries(tx: Tx, accountId: string, seqs: number[]): Promise<CurrentEntry[]> {
  return tx.$queryRaw<CurrentEntry[]>`
    SELECT "seq", "kind", "amount", "sourceId", "memo", "reference", "valueDate", "round" FROM "CurrentEntry"
    WHERE "accountId" = ${accountId}::uuid AND "seq" = ANY (${sqlArray(seqs)}::text::int[]) ORDER BY "seq"`;
}
