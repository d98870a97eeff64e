import { z } from "zod";
import { namedAs } from "@/lib/domain/cash/account";
import { accountLabelSchema, labelOf, signedAccount } from "@/lib/domain/cash/naming";
import type { Actor } from "@/lib/domain/platform/actor";
import { CURRENCIES } from "@/lib/domain/platform/money/currency";
import { inAnyPlace } from "@/lib/domain/platform/one-sided";
import { MAX_BATCH_ITEMS } from "@/lib/domain/platform/paged";
import { lineSchema, lineViewOf, stateShownTo } from "@/lib/server/cash/statements/line-view";
import { matchOpenLines } from "@/lib/server/cash/statements/matching";
import { keptFunds, RUNNING } from "@/lib/server/platform/access/funds";
import { db, runtime } from "@/lib/server/platform/runtime";
import { listDeskAccounts } from "./desk-accounts";
import { type boardQuerySchema, getBoard } from "./get-board";

export const accountMatchesSchema = accountLabelSchema.extend({
  fundCode: z.string(),
  fundName: z.string(),
  currency: z.enum(CURRENCIES),
  place: z
    .object({ installation: z.string(), fundCode: z.string(), currency: z.enum(CURRENCIES), account: signedAccount })
    .describe("The account as what is signed names it"),
  lines: z.array(lineSchema),
});
export type AccountMatches = z.infer<typeof accountMatchesSchema>;

/** Of the board's accounts, the lines up to its day that have one candidate each: as many as one batch takes. */
export async function listMatches(person: Actor, query: z.output<typeof boardQuerySchema>): Promise<AccountMatches[]> {
  const [{ date, items }, accounts] = await Promise.all([
    getBoard(person, query),
    listDeskAccounts(person, { ...RUNNING, ...keptFunds(person) }),
  ]);
  const actor = inAnyPlace(person);
  const unmatched = new Set(items.flatMap((row) => (row.unmatched > 0 ? row.account : [])));
  const found: AccountMatches[] = [];
  let room = MAX_BATCH_ITEMS;
  for (const account of accounts.filter(({ id }) => unmatched.has(id))) {
    if (room === 0) break;
    const { currency, fund } = account;
    const lines = (await matchOpenLines(db(), account))
      .filter((line) => line.date <= date && stateShownTo(actor, line) === "proposed")
      .slice(0, room)
      .map((line) => lineViewOf(actor, line, currency));
    room -= lines.length;
    const place = { installation: runtime().installationId, fundCode: fund.code, ...namedAs(account) };
    if (lines.length > 0)
      found.push({ ...labelOf(account), fundCode: fund.code, fundName: fund.name, currency, place, lines });
  }
  return found;
}
