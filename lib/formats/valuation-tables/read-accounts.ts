import { yuan } from "@/lib/domain/platform/money/money";
import { readText, type TableRow, textOf } from "@/lib/formats/tables";
import { figuresOf } from "@/lib/formats/tables/cells";
import { plain } from "@/lib/formats/tables/columns";
import { type AccountCode, hasStrayWords, isAccountCode, splitCode } from "./account-code";
import { readMoney, readQuantity } from "./figures";
import type { Basis, Key } from "./find-columns";

type Row = TableRow<Key>;

/** A row of the table's body. */
export interface Account extends AccountCode {
  row: Row;
  name: string;
  quantity: string | null;
  value: bigint;
  /** It is one of the rows, such as 溢折价, into which a row without a code is divided. */
  isPart?: boolean;
}

const PART = /面额|面值|溢折价|折溢价|利息调整|成本$|应计利息|减值准备/;

/** An empty cell may hold a 0. */
export const codeIn = (row: Row): string =>
  figuresOf(row.cell("code") ?? "")
    .toUpperCase()
    .replace(/^0$/, "")
    .replace(/^([\d,]{5,})(?:\.0+)?$/, (whole, digits: string) =>
      digits.includes(",") ? digits.replaceAll(",", "") : whole,
    );

const isRounded = (row: Row): boolean =>
  /^\d(?:\.\d+)?E\+\d+$/.test(codeIn(row)) || (typeof row.cell("code") === "object" && codeIn(row).length > 15);

/** Whether a row is an account, or may be a security without a code. */
export const isBodyRow = (row: Row): boolean => isAccountCode(codeIn(row)) || isRounded(row) || codeIn(row) === "";

export const isDivided = (row: Row, next: Row | undefined): boolean =>
  codeIn(row) === "" && next !== undefined && codeIn(next) !== "" && PART.test(textOf(next.cell("name")));

function figuresIn(row: Row, basis: Basis): Omit<Account, keyof AccountCode> {
  const quantity = row.optional("quantity", readQuantity) ?? "0";
  const name = (row.optional("name", readText) ?? "").replace(/\s+/g, " ").slice(0, 200);
  return { row, name, quantity: quantity === "0" ? null : quantity, value: row.optional(basis, readMoney) ?? 0n };
}

/** A money fund's bond has its name and figures on a row without a code, and its code on the parts below. */
function lendToParts(whole: Omit<Account, keyof AccountCode>, parts: Account[], basis: Basis): void {
  const [first] = parts;
  if (!first) return;
  if (parts.every(({ value }) => value === 0n)) first.value = whole.value;
  const counted = parts.filter(({ name }) => !name.includes("应计利息"));
  const sums = [counted, parts].map((some) => some.reduce((sum, { value }) => sum + value, 0n));
  if (!sums.includes(whole.value))
    whole.row.refuse(basis, "ACCOUNT_SUM_DIFFERS", { stated: yuan(whole.value), sum: yuan(sums[0] ?? 0n) });
  const quantity = whole.quantity ?? first.quantity;
  for (const part of counted) Object.assign(part, { name: whole.name, isPart: true, quantity: null });
  first.quantity = quantity;
}

export function readAccounts(rows: Row[], basis: Basis): Account[] {
  const codes = new Set(rows.map(codeIn));
  const read = rows.map((row): Account => {
    if (isRounded(row)) row.refuse("code", "ACCOUNT_CODE_ROUNDED");
    if (hasStrayWords(codeIn(row))) row.refuse("code", "ACCOUNT_CODE_MALFORMED");
    return { ...(codeIn(row) ? splitCode(codeIn(row), codes) : { levels: [] }), ...figuresIn(row, basis) };
  });
  const accounts: Account[] = [];
  for (const [at, account] of read.entries()) {
    const [previous, next] = [accounts.at(-1), read[at + 1]];
    if (account.levels.length > 0) accounts.push(account);
    else if (next?.security && isDivided(account.row, next.row)) {
      let end = at + 1;
      while (read[end]?.security === next.security && PART.test(read[end]?.name ?? "")) end++;
      lendToParts(account, read.slice(at + 1, end), basis);
    } else if (account.value === 0n) continue;
    else if (!previous || !account.name) account.row.refuse("code", "REQUIRED");
    // Its name is all that tells it from others.
    else accounts.push({ ...account, levels: previous.levels, security: plain(account.name) });
  }
  return accounts;
}
