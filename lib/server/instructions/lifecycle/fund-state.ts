import { LRUCache } from "lru-cache";
import type { Terms } from "@/lib/domain/agreements/terms/terms";
import type { ConfirmedNotice } from "@/lib/domain/instructions/checks/check";
import type { Account } from "@/lib/server/cash/accounts/ledger";
import type { FundRef } from "@/lib/server/platform/access/funds";
import type { Tx } from "@/lib/server/platform/database/client";

/** A fund as one write finds it. */
export interface FundState extends FundRef {
  termsId: string;
  /** The notice in force. */
  noticeId: string | null;
  numbered: number;
  accounts: Account[];
}

type StoredAccount = Omit<Account, "balance" | "held"> & { balance: string; held: string };
export type StoredFund = Omit<FundState, "accounts"> & { accounts: StoredAccount[] };

/** SQL for the id of a fund's notice in force at a moment. */
export const noticeInForceSql = (fundId: string, at: string): string => `
  SELECT n."noticeId" FROM "NoticeFund" n WHERE n."fundId" = ${fundId} AND n."effectiveAt" <= ${at}
  ORDER BY n."effectiveAt" DESC, n."rank" DESC LIMIT 1`;

/** SQL for a JSON array of the funds whose ids `ids` gives, as they stand at `at`. */
export const fundStatesSql = (ids: string, at: string): string => `
  SELECT coalesce(json_agg(json_build_object(
    'id', f."id", 'code', f."code", 'name', f."name", 'managerId', f."managerId", 'custodianId', f."custodianId",
    'termsId', f."termsId", 'numbered', f."numbered", 'noticeId', (${noticeInForceSql('f."id"', at)}),
    'accounts', (
      SELECT coalesce(jsonb_agg(to_jsonb(a) || jsonb_build_object('balance', a."balance"::text, 'held', a."held"::text)), '[]')
      FROM "Account" a WHERE a."fundId" = f."id"
    ))), '[]')
  FROM "Fund" f WHERE f."id" = ANY (${ids})`;

export function fundStateFrom(fund: StoredFund): FundState {
  const accounts = fund.accounts.map((account) => ({
    ...account,
    balance: BigInt(account.balance),
    held: BigInt(account.held),
  }));
  return { ...fund, accounts };
}

// Neither ever changes once stored, so a copy cannot go stale.
const termsById = new LRUCache<string, Terms>({ max: 2000 });
const noticesById = new LRUCache<string, ConfirmedNotice>({ max: 1000 });

export async function termsOf(client: Tx, id: string): Promise<Terms> {
  const known = termsById.get(id);
  if (known) return known;
  const terms = (await client.termsVersion.findUniqueOrThrow({ where: { id } })).terms as unknown as Terms;
  termsById.set(id, terms);
  return terms;
}

export async function noticeOf(client: Tx, id: string | null): Promise<ConfirmedNotice | null> {
  if (id === null) return null;
  const known = noticesById.get(id);
  if (known) return known;
  const row = await client.notice.findUniqueOrThrow({
    where: { id },
    select: { id: true, digest: true, content: true },
  });
  const notice = row as unknown as ConfirmedNotice;
  noticesById.set(id, notice);
  return notice;
}
