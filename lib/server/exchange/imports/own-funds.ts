import type { AccountIdentity } from "@/lib/domain/cash/account";
import type { Actor } from "@/lib/domain/platform/actor";
import { type CellReader, readIdentifier, textOf } from "@/lib/formats/tables";
import { nameKey } from "@/lib/formats/tables/columns";
import { visibleFunds } from "@/lib/server/platform/access/funds";
import { db } from "@/lib/server/platform/runtime";

export interface OwnFund {
  id: string;
  code: string;
  accounts: (AccountIdentity & { number: string })[];
}

export interface OwnFunds {
  byCode: Map<string, OwnFund>;
  /** Gives the code of the one fund that a cell names: by its code, with or without leading zeros, or by its name. */
  readFund: CellReader<string>;
  /** The code of the one fund that has this account. */
  payerOf(account: string): string | undefined;
}

const codeKey = (code: string): string => nameKey(code).replace(/^0+(?=\d+$)/, "");

/** The open funds that a maker may import for. */
export async function loadOwnFunds(actor: Actor): Promise<OwnFunds> {
  const funds = await db().fund.findMany({
    where: { status: "open", closedOn: null, AND: visibleFunds(actor) },
    select: {
      id: true,
      code: true,
      name: true,
      accounts: { select: { id: true, currency: true, isMain: true, number: true } },
    },
  });
  const byCode = new Map(funds.map((fund) => [fund.code, fund]));
  // A key that two funds share names neither.
  const known = new Map<string, string | undefined>();
  for (const { code, name, accounts } of funds) {
    for (const key of new Set([codeKey(code), nameKey(name), ...accounts.map(({ number }) => `@${number}`)])) {
      known.set(key, known.has(key) ? undefined : code);
    }
  }
  return {
    byCode,
    payerOf: (account) => known.get(`@${account}`),
    readFund(cell) {
      const read = readIdentifier(cell);
      if (!read.ok) return read;
      const code = byCode.get(textOf(cell))?.code ?? known.get(codeKey(read.value));
      return code
        ? { ok: true, value: code }
        : { ok: false, code: "IMPORT_FUND_UNKNOWN", params: { value: read.value } };
    },
  };
}
