import { beijingDate } from "@/lib/domain/calendar/time";
import { type EntryKind, move, type Position } from "@/lib/domain/cash/position";
import type { Currency } from "@/lib/domain/money/currency";
import { toDecimal } from "@/lib/domain/money/money";
import { refusal } from "@/lib/domain/refusal";
import type { Write } from "@/lib/server/platform/write";

export interface Account extends Position {
  id: string;
  fundId: string;
  name: string;
  number: string;
  bankName: string;
  entryCount: number;
}

export interface Posting {
  kind: EntryKind;
  /** Debits are negative. */
  amount: bigint;
  /** Change to what is held, made together with the entry. */
  hold?: bigint;
  /** The instruction, booking or fund that causes it. The database takes each source and kind once. */
  sourceId: string;
  memo: string;
  reference?: string | null;
  /** Today, unless given. */
  valueDate?: string;
}

/** An entry as the log keeps it: put it in the event's body as `cash`, so that cash can be checked against the log. */
export interface PostedEntry {
  currency: Currency;
  seq: number;
  kind: EntryKind;
  amount: string;
  balanceAfter: string;
  valueDate: string;
}

const UPDATE_ACCOUNTS = `
  UPDATE "Account" a SET "balance" = r."balance", "held" = r."held", "entryCount" = r."entryCount"
  FROM jsonb_to_recordset($rows) r("id" uuid, "balance" bigint, "held" bigint, "entryCount" int) WHERE a."id" = r."id"`;

const INSERT_ENTRIES = `INSERT INTO "CashEntry" SELECT * FROM jsonb_populate_recordset(NULL::"CashEntry", $rows)`;

/** The only way that cash moves. `account` must have been read under this write's lock; it is updated in place. */
export function holdCash(w: Write, account: Account, hold: bigint): void {
  Object.assign(account, move(account, { hold }));
  w.stage(UPDATE_ACCOUNTS, account, account.id);
}

export function postEntry(w: Write, account: Account, posting: Posting): PostedEntry {
  const { kind, amount, sourceId, memo, reference = null, valueDate = beijingDate(w.now) } = posting;
  Object.assign(account, move(account, posting), { entryCount: account.entryCount + 1 });
  const { id: accountId, entryCount: seq, balance, currency } = account;
  w.stage(UPDATE_ACCOUNTS, account, accountId);
  w.stage(INSERT_ENTRIES, {
    accountId,
    seq,
    kind,
    amount,
    balanceAfter: balance,
    valueDate,
    at: w.now,
    sourceId,
    reference,
    memo,
  });
  return {
    currency,
    seq,
    kind,
    amount: toDecimal(amount, currency),
    balanceAfter: toDecimal(balance, currency),
    valueDate,
  };
}

/** Reads an account afresh, after whatever this write has already done to it. */
export async function loadAccount(w: Write, fundId: string, currency: Currency): Promise<Account> {
  await w.flush();
  const account = await w.tx.account.findUnique({ where: { fundId_currency: { fundId, currency } } });
  if (!account) throw refusal("NO_ACCOUNT", { currency }, "currency");
  return { ...account, currency };
}
