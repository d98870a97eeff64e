import type { AccountKind } from "@/lib/domain/cash/account";
import { codesIn } from "@/lib/domain/instructions/list-row";
import type { Actor, Side } from "@/lib/domain/platform/actor";
import { listOpenFunds } from "@/lib/server/platform/access/funds";
import { listOtherParties } from "@/lib/server/platform/access/other-parties";
import { db } from "@/lib/server/platform/runtime";

/** What the list's filters choose among. */
export interface ListOptions {
  funds: { code: string; name: string }[];
  /** Some of them have a custodian that has not joined, which changes two statuses' words. */
  anyAlone: boolean;
  /** The parties to those funds, without the asker's own organisation. */
  parties: Record<Side, { id: string; name: string }[]>;
  /** Of the chosen funds only: all of a custodian's would outweigh the list. */
  accounts: { id: string; fundCode: string; kind: AccountKind; currency: string; number: string }[];
}

export async function getListOptions(actor: Actor, chosenFunds = ""): Promise<ListOptions> {
  const funds = await listOpenFunds(actor);
  const chosen = new Set(codesIn(chosenFunds));
  const codes = new Map(funds.flatMap(({ id, code }) => (chosen.has(code) ? [[id, code]] : [])));
  const [organisations, accounts] = await Promise.all([
    listOtherParties(actor),
    codes.size > 0
      ? db().account.findMany({
          where: { fundId: { in: [...codes.keys()] } },
          select: { id: true, fundId: true, kind: true, currency: true, number: true },
          orderBy: [{ fund: { code: "asc" } }, { isMain: "desc" }, { currency: "asc" }, { number: "asc" }],
        })
      : [],
  ]);
  const ofSide = (side: Side): ListOptions["parties"][Side] => organisations.filter(({ kind }) => kind === side);
  return {
    funds: funds.map(({ code, name }) => ({ code, name })),
    anyAlone: funds.some(({ absentSide }) => absentSide === "custodian"),
    parties: { manager: ofSide("manager"), custodian: ofSide("custodian") },
    accounts: accounts.map(({ fundId, ...account }) => ({ ...account, fundCode: codes.get(fundId) ?? "" })),
  };
}
