import { conflict, type Refusal } from "@/lib/domain/platform/refusal";
import type { FundRef } from "@/lib/server/platform/access/funds";
import type { Tx } from "@/lib/server/platform/database/client";
import { registered } from "@/lib/server/platform/registry";

/** Why a record closes: the fund has been wound up, or it goes on under a new manager or custodian. */
export type Ending = "liquidation" | "party-change";

declare module "@/lib/server/platform/registry" {
  interface Contributions {
    /** What the area could no longer finish in a read-only fund. Both parties are shown it. */
    obstaclesToClosing: (tx: Tx, fundId: string, ending: Ending) => Promise<Refusal[]>;
  }
}

async function pendingProposals(tx: Tx, fund: FundRef, ending: Ending): Promise<Refusal[]> {
  // The matter that asks is itself pending.
  const own = ending === "liquidation" ? "closing" : ending;
  const found = new Map<string, Refusal>();
  for (const kind of registered("proposalKinds"))
    for (const organisationId of [fund.managerId, fund.custodianId])
      for (const row of await kind.read(tx, { organisationId })) {
        const { logs, audience } = kind.placeOf(row);
        const { title, variant } = kind.describe(row);
        if (!logs.includes(fund.id) || variant === own) continue;
        const isShared = audience === "both";
        found.set(
          isShared ? row.id : audience,
          isShared
            ? conflict("CLOSING_AWAITS_PROPOSAL", { title })
            : conflict("CLOSING_AWAITS_SIDE", { side: audience }),
        );
      }
  return [...found.values()];
}

export async function obstaclesToClosing(tx: Tx, fund: FundRef, ending: Ending): Promise<Refusal[]> {
  const found: Refusal[] = [];
  // A later area's come first: an open instruction explains a balance, and not the other way round.
  for (const find of registered("obstaclesToClosing")) found.unshift(...(await find(tx, fund.id, ending)));
  return [...(await pendingProposals(tx, fund, ending)), ...found];
}
