import type { Currency } from "@/lib/domain/platform/money/currency";
import type { Parsed } from "@/lib/domain/platform/refusal";
import { compactIdentifier } from "@/lib/domain/platform/typed-text";
import { mayBeAccount } from "./of-account";

/** An account that a statement among many may be of. */
export interface KnownAccount {
  id: string;
  fundCode: string;
  number: string;
  currency: Currency;
  isClosed: boolean;
  /** Its recent closing balances at the bank, by date. */
  closings: Record<string, bigint>;
}

/** The one account with this number, in this currency if the statement names one. Never a choice between two. */
export function placeStatement(
  accounts: readonly KnownAccount[],
  stated: string | null | undefined,
  currency: Currency | undefined,
): Parsed<KnownAccount> {
  if (!stated) return { ok: false, code: "STATEMENT_WITHOUT_ACCOUNT" };
  const named = accounts.filter(({ number }) => mayBeAccount(stated, number));
  const fitting = named.filter((account) => account.currency === (currency ?? account.currency));
  // A bank may give a closed account's number out again. Behind stars, the two may be different numbers.
  const open = fitting.filter(({ isClosed }) => !isClosed);
  const [account, rival] = open.length > 0 && !stated.includes("*") ? open : fitting;
  if (account && !rival) return { ok: true, value: account };
  if (!account)
    return { ok: false, code: "STATEMENT_ACCOUNT_UNKNOWN", params: { stated: `${stated} ${currency ?? ""}`.trim() } };
  const names = fitting.slice(0, 6).map(({ fundCode, currency: own }) => `${fundCode} ${own}`);
  return { ok: false, code: "STATEMENT_ACCOUNT_AMBIGUOUS", params: { stated, names: names.join(", ") } };
}

/** The number of the one account that the name of a sheet or a file spells out in full. */
export function accountInName(accounts: readonly KnownAccount[], name: string): string | undefined {
  const words = new Set(
    name
      .toUpperCase()
      .match(/[\dA-Z]{6,}|\d{6,}/g)
      ?.flatMap((word) => [word, word.replace(/^\D+|\D+$/g, "")]),
  );
  const [number, rival] = new Set(
    accounts.flatMap(({ number: own }) => (words.has(compactIdentifier(own)) ? own : [])),
  );
  return rival ? undefined : number;
}
